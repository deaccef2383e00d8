import { Component, Suspense, type ReactNode } from 'react';
import { faultOf } from '../../language/input-error';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';

interface Props {
  /** What it guards, as in "The spectrum". */
  name: string;
  children: ReactNode;
}

/** Keeps a part that fails, or is still loading, from taking the page with it. */
export class Guard extends Component<Props, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: faultOf(error).cause };
  }

  override render(): ReactNode {
    const { name, children } = this.props;
    if (this.state.cause === undefined)
      return (
        <Suspense fallback={<p className="flex-1 p-4 text-sm text-muted">Loading…</p>}>{children}</Suspense>
      );
    const actions = (
      <>
        <Button onClick={() => this.setState({ cause: undefined })}>Try again</Button>
        <Button onClick={() => location.reload()}>Reload</Button>
      </>
    );
    return (
      <div role="alert" className="flex-1 p-3">
        <Callout level="error" actions={actions}>
          {name} could not be shown: {this.state.cause}
        </Callout>
      </div>
    );
  }
}
