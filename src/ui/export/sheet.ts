import type { Look } from '../plots/look';

const SVG = 'http://www.w3.org/2000/svg';
/** The page's own font does not travel with a picture. */
export const FONT = 'Helvetica, Arial, sans-serif';
const PADDING = 12;

type Attributes = Record<string, string | number>;

/** Built as a tree and never as markup, so that text stays text. */
export function node(name: string, attributes: Attributes, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

/** Where a browser reads `href`, older drawing programs want `xlink:href`. */
export function imageOf(canvas: HTMLCanvasElement, box: Attributes): SVGElement {
  const image = node('image', { ...box, preserveAspectRatio: 'none' });
  image.setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', canvas.toDataURL());
  return image;
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

/** Something that stands in a line of text. It is drawn about the middle of the line, from x = 0. */
export interface Piece {
  width: number;
  content: SVGElement;
}

/** A picture that grows downwards. */
export class Sheet {
  private readonly parts: SVGElement[] = [];
  private readonly ruler = document.createElement('canvas').getContext('2d')!;
  private height = PADDING / 2;

  constructor(
    private readonly width: number,
    readonly look: Look,
  ) {}

  text(text: string, weight = 'normal'): Piece {
    // XML has no place for control characters or half a surrogate pair.
    const clean = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
    const content = node('text', { y: 0.35 * this.look.fontSize, 'font-weight': weight }, clean);
    this.ruler.font = `${weight} ${this.look.fontSize}px ${FONT}`;
    return { width: this.ruler.measureText(clean).width, content };
  }

  /** Pieces side by side, as one. */
  joined(pieces: Piece[], gap: number): Piece {
    let width = -gap;
    const placed = pieces.map((piece) => {
      const x = width + gap;
      width = x + piece.width;
      return node('g', { transform: `translate(${x})` }, piece.content);
    });
    return { width, content: node('g', {}, ...placed) };
  }

  addParagraph(text: string, weight?: string): void {
    const lines = [''];
    for (const word of text.split(/\s+/)) {
      const longer = `${lines.at(-1)} ${word}`.trim();
      if (lines.at(-1) && this.text(longer, weight).width > this.width - 2 * PADDING) lines.push(word);
      else lines[lines.length - 1] = longer;
    }
    for (const line of lines.filter(Boolean)) this.addPieces([this.text(line, weight)]);
  }

  /** In as many lines as they need. */
  addPieces(pieces: Piece[]): void {
    const { fontSize } = this.look;
    let x = Infinity;
    for (const { width, content } of pieces) {
      if (x + width > this.width - PADDING) [x, this.height] = [PADDING, this.height + 1.6 * fontSize];
      this.parts.push(node('g', { transform: `translate(${x} ${this.height - 0.7 * fontSize})` }, content));
      x += width + 1.3 * fontSize;
    }
  }

  /** Centred. */
  addBlock(width: number, height: number, layers: Node[]): void {
    this.parts.push(node('svg', { x: (this.width - width) / 2, y: this.height, width, height }, ...layers));
    this.height += height;
  }

  finish(): Picture {
    const [{ width, look }, height] = [this, Math.ceil(this.height + PADDING / 2)];
    const style = { 'font-family': FONT, 'font-size': look.fontSize, fill: look.ink };
    const paper = node('rect', { width, height, fill: look.paper });
    const root = node(
      'svg',
      { width, height, viewBox: `0 0 ${width} ${height}`, ...style },
      paper,
      ...this.parts,
    );
    return { svg: new XMLSerializer().serializeToString(root), width, height };
  }
}

export const urlOf = ({ svg }: Picture): string =>
  `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;

/** As large as fits, on the paper's colour. */
export async function paint(picture: Picture, canvas: HTMLCanvasElement, { paper }: Look): Promise<void> {
  const image = Object.assign(new Image(), { src: urlOf(picture) });
  await image.decode();
  const scale = Math.min(canvas.width / picture.width, canvas.height / picture.height);
  const context = Object.assign(canvas.getContext('2d')!, { fillStyle: paper });
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, scale * picture.width, scale * picture.height);
}
