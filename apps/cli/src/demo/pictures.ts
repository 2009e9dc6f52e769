/** A drawn stand-in for a photo: a vehicle's outline on a track, in the given colour. */
export async function picture(name: string, colour: string): Promise<File> {
  const { default: sharp } = await import('sharp');
  const windows = [0, 1, 2, 3, 4].map(
    (n) => `<rect x="${135 + n * 78}" y="160" width="56" height="56" rx="6"/>`,
  );
  const wheels = [165, 235, 405, 475].map((x) => `<circle cx="${x}" cy="305" r="28"/>`);
  const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="420">
    <rect width="640" height="420" fill="#dfe9ee"/><rect y="333" width="640" height="87" fill="#a59c8c"/>
    <rect y="331" width="640" height="7" fill="#4a4a4a"/><g fill="#2b2b2b">${wheels.join('')}</g>
    <rect x="100" y="130" width="440" height="160" rx="14" fill="${colour}"/>
    <rect x="90" y="116" width="460" height="22" rx="11" fill="#555"/><g fill="#f3efe2">${windows.join('')}</g></svg>`;
  return new File(
    [new Uint8Array(await sharp(Buffer.from(drawing)).jpeg().toBuffer())],
    `${name}.jpg`,
  );
}
