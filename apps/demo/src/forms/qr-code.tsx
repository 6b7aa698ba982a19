import { type ReactNode, useMemo, useRef } from 'react';
import { encode } from 'uqr';

/** The margin that scanners expect, in modules. */
const QUIET_ZONE = 4;
const PIXELS_PER_MODULE = 24;

function save(href: string, name: string): void {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

/** Black on white in any theme, since many scanners cannot read the reverse. */
export function QrCode({ text, fileName }: { text: string; fileName: string }): ReactNode {
  const picture = useRef<SVGSVGElement>(null);
  const { size, path } = useMemo(() => {
    const code = encode(text, { ecc: 'M', border: QUIET_ZONE });
    const squares = code.data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size: code.size, path: squares.join('') };
  }, [text]);
  const side = size * PIXELS_PER_MODULE;

  function saveSvg(): void {
    const markup = new XMLSerializer().serializeToString(picture.current as SVGSVGElement);
    save(`data:image/svg+xml,${encodeURIComponent(markup)}`, `${fileName}.svg`);
  }

  function savePng(): void {
    const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
    const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
    pen.scale(PIXELS_PER_MODULE, PIXELS_PER_MODULE);
    pen.fillStyle = '#fff';
    pen.fillRect(0, 0, size, size);
    pen.fillStyle = '#000';
    pen.fill(new Path2D(path));
    save(canvas.toDataURL(), `${fileName}.png`);
  }

  return (
    <div className="qr-code">
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- drawn in the page */}
      <svg
        ref={picture}
        role="img"
        aria-label="QR code of the link"
        viewBox={`0 0 ${size} ${size}`}
        width={side}
        height={side}
        shapeRendering="crispEdges"
      >
        <rect width={size} height={size} fill="#fff" />
        <path d={path} fill="#000" />
      </svg>
      <div className="stack">
        <div>
          <h2>QR code</h2>
          <p className="muted">For a poster, a slide or a table card. It opens the link.</p>
        </div>
        <div className="row">
          <button type="button" className="button" onClick={savePng}>
            Download PNG
          </button>
          <button type="button" className="button" onClick={saveSvg}>
            Download SVG
          </button>
        </div>
      </div>
    </div>
  );
}
