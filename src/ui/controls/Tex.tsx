import { useEffect, useRef, type ReactNode } from 'react';
import { useRun } from '../player/store';

const PATIENCE_MS = 1500;

/** KaTeX and its fonts wait for the first frame, so that they do not delay it on a slow line. */
export const afterFirstFrame = new Promise((resolve) => {
  setTimeout(resolve, PATIENCE_MS);
  const stop = useRun.subscribe(
    ({ frame }) => frame && (stop(), requestAnimationFrame(() => setTimeout(resolve, 50))),
  );
});

/** Mathematics within a line. */
export function Tex({ tex }: { tex: string }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    let isCurrent = true;
    const node = element.current!;
    afterFirstFrame
      .then(() => import('./typeset'))
      .then(({ typeset }) => isCurrent && typeset(tex, node))
      .catch(() => isCurrent && (node.textContent = tex));
    return () => void (isCurrent = false);
  }, [tex]);
  return <span ref={element} />;
}

/** Equations on lines of their own. A long one wraps. */
export function TexLines({ lines, label }: { lines: string[]; label: string }): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className="flex min-h-12 flex-col justify-center gap-1.5 overflow-x-auto rounded-lg bg-soft px-3 py-2 text-center text-[0.95rem] leading-relaxed"
    >
      {lines.map((line, index) => (
        <Tex key={index} tex={line} />
      ))}
    </div>
  );
}

/** Plain text, in which `$...$` is mathematics and an empty line starts a paragraph. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split(/\n\s*\n/).map((paragraph, index) => (
    <p key={index} className="wrap-anywhere whitespace-pre-line [&_.katex]:text-[1.1em]">
      {paragraph
        .split(/\$([^$]+)\$/)
        .map((piece, at) => (at % 2 === 1 ? <Tex key={at} tex={piece} /> : piece))}
    </p>
  ));
}
