import { useEffect, useRef, type ReactNode } from 'react';

/** Mathematics within a line. KaTeX loads on demand, so that it does not delay the first frame. */
export function Tex({ tex }: { tex: string }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    let isCurrent = true;
    const node = element.current!;
    import('./typeset')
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
