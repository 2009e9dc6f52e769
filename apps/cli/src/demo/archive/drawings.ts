async function rasterised(
  name: string,
  width: number,
  height: number,
  shapes: string,
): Promise<File> {
  const { default: sharp } = await import('sharp');
  const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shapes}</svg>`;
  return new File(
    [new Uint8Array(await sharp(Buffer.from(drawing)).jpeg().toBuffer())],
    `${name}.jpg`,
  );
}

const engine = (wheels: number): string => `
  <rect x="250" y="250" width="300" height="105" rx="48"/><rect x="520" y="190" width="140" height="170"/>
  <rect x="505" y="178" width="170" height="16" rx="8"/><path d="M285 255l-8-85h48l-8 85z"/>
  <ellipse cx="410" cy="248" rx="30" ry="34"/><rect x="220" y="355" width="470" height="18"/>
  ${Array.from({ length: wheels }, (_, n) => `<circle cx="${310 + (n * 280) / (wheels - 1)}" cy="392" r="44"/>`).join('')}`;

/** An engine before hills, in the brown of an old print. Each `variant` looks a little different. */
export function oldPhoto(name: string, variant: number): Promise<File> {
  const puffs = [0, 1, 2, 3].map(
    (n) => `<circle cx="${330 + n * 75}" cy="${135 - n * 22}" r="${28 + n * 11}"/>`,
  );
  return rasterised(
    name,
    900,
    600,
    `<rect width="900" height="600" fill="hsl(${34 + variant * 2},38%,${84 - variant}%)"/>
     <path d="M0 380L${120 + variant * 70} ${120 + variant * 14}L${480 + variant * 30} 330L760 ${240 - variant * 16}L900 330V600H0z" fill="#a89577"/>
     <rect y="436" width="900" height="170" fill="#806d52"/><rect y="434" width="900" height="8" fill="#3b3125"/>
     <g transform="translate(${variant % 2 ? '900,0) scale(-1,1' : `${variant * 12},0`})">
       <g fill="#f6efe0" opacity=".85">${puffs.join('')}</g><g fill="#33291f">${engine(2 + (variant % 3))}</g></g>
     <rect width="900" height="600" fill="none" stroke="#f6efe0" stroke-width="36"/>`,
  );
}

export function blueprint(name: string, wheels: number): Promise<File> {
  return rasterised(
    name,
    900,
    600,
    `<rect width="900" height="600" fill="#1d4677"/><g fill="none" stroke="#e6eef8" stroke-width="2">${engine(wheels)}
     <rect x="20" y="20" width="860" height="560"/><path d="M620 580v-70h260M620 545h260M220 470v30m0-15h470m0-15v30"/></g>`,
  );
}
