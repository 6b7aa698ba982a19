import SignaturePad from 'signature_pad';

/** The picture keeps this size whatever the page's, so a resize never clears it. */
export const PAPER_SIZE = { width: 1000, height: 400 };

// The same in dark mode, since the picture will be seen elsewhere.
const INK = '#14213d';
const WHITE = '#fff';

/** In the page's pixels. */
const WIDEST_DOT = 8;

/** A canvas to sign on, by hand or in type. */
export class Paper {
  readonly #canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D;
  readonly #pad: SignaturePad;
  #isTyped = false;

  constructor(canvas: HTMLCanvasElement, onStroke: () => void) {
    this.#canvas = canvas;
    this.#context = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.#context.resetTransform();
    this.#pad = new SignaturePad(canvas, { penColor: INK, backgroundColor: WHITE, minWidth: 0.8 });
    this.#pad.addEventListener('beginStroke', () => {
      // The pad's own `clear` would forget the pointer that has just gone down.
      if (this.#isTyped) this.#wipe();
      const { width, height } = canvas.getBoundingClientRect();
      this.#context.setTransform(canvas.width / width, 0, 0, canvas.height / height, 0, 0);
    });
    this.#pad.addEventListener('endStroke', onStroke);
  }

  #wipe(): void {
    this.#isTyped = false;
    this.#context.resetTransform();
    this.#context.fillStyle = WHITE;
    this.#context.fillRect(0, 0, PAPER_SIZE.width, PAPER_SIZE.height);
  }

  clear(): void {
    this.#wipe();
    this.#pad.clear();
  }

  /** Whether the ink is more than a dot, such as a finger leaves on its way down the page. */
  get hasWriting(): boolean {
    const [first, ...rest] = this.#pad.toData().flatMap(({ points }) => points);
    return rest.some(({ x, y }) => first && Math.hypot(x - first.x, y - first.y) >= WIDEST_DOT);
  }

  type(name: string): void {
    const { width, height } = PAPER_SIZE;
    const font = `italic ${height * 0.3}px 'Segoe Script', 'Snell Roundhand', Georgia, serif`;
    this.clear();
    this.#isTyped = true;
    Object.assign(this.#context, { font, fillStyle: INK, textAlign: 'center' });
    this.#context.fillText(name, width / 2, height * 0.62, width * 0.9);
  }

  /** At once, so that a submit in the next moment already has it to wait for. */
  toFile(): File {
    const [, digits = ''] = this.#canvas.toDataURL().split(',');
    return new File([Uint8Array.from(atob(digits), (byte) => byte.charCodeAt(0))], 'signature.png', {
      type: 'image/png',
    });
  }

  stop(): void {
    this.#pad.off();
  }
}
