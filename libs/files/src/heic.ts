// sharp's builds leave out the codec that iPhones use, so libheif decodes these as WebAssembly.

interface HeifImage {
  readonly handle: unknown;
  get_width(): number;
  get_height(): number;
  has_alpha_channel(): boolean;
  free(): void;
}

interface Decoded {
  readonly image: unknown;
  readonly channels?: { data: Uint8Array; width: number; height: number; stride: number }[];
}

interface Libheif {
  readonly HeifDecoder: new () => { decode(bytes: Buffer): HeifImage[] };
  readonly heif_colorspace: Record<'heif_colorspace_RGB', unknown>;
  readonly heif_chroma: Record<`heif_chroma_interleaved_${'RGB' | 'RGBA'}`, unknown>;
  heif_js_decode_image2(handle: unknown, colours: unknown, chroma: unknown): Promise<Decoded>;
  heif_image_release(image: unknown): void;
}

export interface Pixels {
  readonly data: Uint8Array;
  readonly raw: { readonly width: number; readonly height: number; readonly channels: 3 | 4 };
}

/** A decoder frees its last file when it is given the next. */
let decoder: InstanceType<Libheif['HeifDecoder']> | undefined;
let shown: Decoded | undefined;

/**
 * The pixels stay in libheif's own memory, since a copy of 48 million would not fit into a worker.
 * They are valid until the next call. `checkSize` is told their number before they are unpacked.
 */
export async function decodeHeic(
  bytes: Buffer,
  checkSize: (pixels: number) => void,
): Promise<Pixels> {
  const { default: libheif } = (await import('libheif-js/wasm-bundle.js' as string)) as {
    default: Libheif;
  };
  if (shown) libheif.heif_image_release(shown.image);
  shown = undefined;
  const images = (decoder ??= new libheif.HeifDecoder()).decode(bytes);
  try {
    const [first] = images;
    if (!first) throw new Error('The file holds no picture.');
    checkSize(first.get_width() * first.get_height());
    const channels = first.has_alpha_channel() ? 4 : 3;
    const decoded = await libheif.heif_js_decode_image2(
      first.handle,
      libheif.heif_colorspace.heif_colorspace_RGB,
      libheif.heif_chroma[
        channels === 4 ? 'heif_chroma_interleaved_RGBA' : 'heif_chroma_interleaved_RGB'
      ],
    );
    const [plane] = decoded.channels ?? [];
    if (!plane) throw new Error('The picture cannot be decoded.');
    shown = decoded;
    const { data, width, height, stride } = plane;
    const line = width * channels;
    // Its lines are padded, and sharp's are not.
    for (let y = 1; y < height && stride > line; y++)
      data.copyWithin(y * line, y * stride, y * stride + line);
    return { data: data.subarray(0, height * line), raw: { width, height, channels } };
  } finally {
    for (const image of images) image.free();
  }
}
