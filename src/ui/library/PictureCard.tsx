import type { ReactNode, Ref } from 'react';

interface Props {
  /** The id of the preset whose thumbnail it shows. */
  picture: string;
  title: string;
  onOpen(): void;
  ref?: Ref<HTMLButtonElement>;
  children: ReactNode;
}

/** An entry of a list, which opens on a click anywhere. */
export function PictureCard({ picture, title, onOpen, ref, children }: Props): ReactNode {
  return (
    <li className="card relative flex flex-col overflow-hidden outline-offset-1 outline-accent transition hover:border-accent hover:shadow-md has-focus-visible:outline-2">
      <img
        src={`./thumbnails/${picture}.svg`}
        alt=""
        loading="lazy"
        className="aspect-[8/5] w-full bg-soft"
      />
      <div className="flex flex-1 flex-col gap-1.5 p-2.5 text-sm leading-snug sm:p-3.5">
        <h3 className="leading-tight font-semibold sm:text-base">
          <button
            ref={ref}
            type="button"
            onClick={onOpen}
            className="scroll-my-48 text-left outline-none after:absolute after:inset-0 after:z-1"
          >
            {title}
          </button>
        </h3>
        {children}
      </div>
    </li>
  );
}
