const SIZE = 192;

/** The middle square of an image as a small PNG, which also leaves behind any script or location that it held. */
export async function thumbnailOf(file: Blob): Promise<Blob> {
  const image = Object.assign(new Image(), {src: URL.createObjectURL(file)});
  try {
    await image.decode();
    const scale = SIZE / Math.min(image.width || SIZE, image.height || SIZE);
    const [width, height] = [image.width * scale || SIZE, image.height * scale || SIZE];
    const canvas = new OffscreenCanvas(SIZE, SIZE);
    canvas.getContext('2d')!.drawImage(image, (SIZE - width) / 2, (SIZE - height) / 2, width, height);
    return await canvas.convertToBlob();
  } catch (cause) {
    throw new Error('It is not an image that this browser reads. Try a PNG or a JPEG.', {cause});
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
