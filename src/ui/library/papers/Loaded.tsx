import { useEffect, useState, type ReactNode } from 'react';
import type { Solver } from '../../../../workers/client';
import { faultOf } from '../../../language/input-error';
import { Button } from '../../controls/Button';
import { Callout } from '../../controls/Callout';
import { desk } from '../../state/desk';

interface Props<T> {
  /** It is asked once, so give the component a key if the question changes. */
  ask(solver: Solver): Promise<T>;
  children(answer: T): ReactNode;
}

/** Shows what the desk answers, or why it did not. */
export function Loaded<T>({ ask, children }: Props<T>): ReactNode {
  const [question, setQuestion] = useState({ ask });
  const [reply, setReply] = useState<{ answer: T } | { cause: string }>();
  useEffect(() => {
    desk.call(question.ask).then(
      (answer) => setReply({ answer }),
      (error) => setReply({ cause: faultOf(error).cause }),
    );
  }, [question]);
  if (!reply) return <p className="py-16 text-center text-muted">Loading…</p>;
  if ('answer' in reply) return children(reply.answer);
  return (
    <Callout level="error" actions={<Button onClick={() => setQuestion({ ask })}>Try again</Button>}>
      {reply.cause}
    </Callout>
  );
}
