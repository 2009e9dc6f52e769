import fastify from 'fastify';
import pg from 'pg';

/** The least that can serve a club's places: Fastify, one query, no sign-in and no checks. */
export async function serveBareRoute(): Promise<void> {
  const pool = new pg.Pool({ connectionString: process.env['DATABASE_URL'] });
  const http = fastify().get('/', async () => {
    const { rows } = await pool.query(
      `SELECT id, version, active, created_at AS "createdAt", created_by AS "createdBy", updated_at AS "updatedAt",
         name, abbreviation, uic, latitude, longitude
       FROM operations.place WHERE club_id = $1 AND active ORDER BY name LIMIT 50`,
      [process.env['CLUB_ID']],
    );
    return { items: rows, total: rows.length };
  });
  process.send?.(await http.listen({ host: '127.0.0.1', port: 0 }));
}
