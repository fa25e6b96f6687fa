// Makes faint differences within a field of one ink visible.
const GAIN = 12;
const MIDDLE = 128;
/** Averaging over cells of this size takes out the ink's grain, which would be stretched too. */
const CELL_MM = 0.5;

function median(values) {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

function canvasOf(width, height) {
  return Object.assign(document.createElement('canvas'), {width, height}).getContext('2d', {willReadFrequently: true});
}

/** The mean red, green and blue of each cell of `area`, from a picture that covers `whole`. */
function cellsOf(picture, whole, area, across, down) {
  const pxPerMm = picture.naturalWidth / whole.width;
  const [width, height] = [area.width, area.height].map(mm => Math.round(mm * pxPerMm));
  const source = canvasOf(width, height);
  source.drawImage(picture, Math.round((whole.x - area.x) * pxPerMm), Math.round((whole.y - area.y) * pxPerMm));
  const {data} = source.getImageData(0, 0, width, height);
  const sums = Array.from({length: across * down}, () => [0, 0, 0, 0]);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const sum = sums[Math.floor(y * down / height) * across + Math.floor(x * across / width)];
      for (let channel = 0; channel < 3; channel++) {
        sum[channel] += data[4 * (y * width + x) + channel];
      }
      sum[3]++;
    }
  }
  return sums.map(sum => sum.slice(0, 3).map(total => total / sum[3]));
}

/** The address of a small picture of `area`, which has `columns` × `rows` fields. Each is stretched around its own median. */
export async function stretched(href, whole, area, columns, rows) {
  const picture = new Image();
  picture.src = href;
  await picture.decode();
  const across = columns * Math.round(area.width / CELL_MM / columns);
  const down = rows * Math.round(area.height / CELL_MM / rows);
  const cells = cellsOf(picture, whole, area, across, down);
  const fieldOf = index => Math.floor(Math.floor(index / across) * rows / down) * columns + Math.floor(index % across * columns / across);
  const medians = Array.from({length: columns * rows}, (_, field) =>
    [0, 1, 2].map(channel => median(cells.filter((cell, index) => fieldOf(index) === field).map(cell => cell[channel]))));
  const pixels = cells.flatMap((cell, index) => [...cell.map((value, channel) => MIDDLE + GAIN * (value - medians[fieldOf(index)][channel])), 255]);
  const result = canvasOf(across, down);
  result.putImageData(new ImageData(Uint8ClampedArray.from(pixels), across, down), 0, 0);
  return result.canvas.toDataURL();
}
