/** Sharp in print at the size that it has on the screen. */
export const DENSITY = 3;
/** Some tablets refuse a canvas of more pixels. */
const MOST_PIXELS = 16e6;

export async function toPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode();
  const density = Math.min(DENSITY, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const canvas = new OffscreenCanvas(density * image.width, density * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}
