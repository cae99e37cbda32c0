import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../api.ts';
import { Notice, TextArea } from './controls.tsx';

const CONFIRMATION_MS = 1500;

interface CopyButtonProps {
  readonly label: string;
  readonly text: () => string | Promise<string>;
  readonly primary?: boolean;
}

/** Copies a text. Where the browser refuses the clipboard, it shows the text to be copied by hand. */
export function CopyButton({ label, text, primary }: CopyButtonProps): VNode {
  const [outcome, setOutcome] = useState<{ copied?: true; refused?: string; error?: string }>({});

  useEffect(() => {
    if (!outcome.copied) return;
    const timer = setTimeout(() => setOutcome({}), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  const copy = async (): Promise<void> => {
    let made: string | undefined;
    try {
      made = await text();
      await navigator.clipboard.writeText(made);
      setOutcome({ copied: true });
    } catch (error) {
      setOutcome(made === undefined ? { error: messageOf(error) } : { refused: made });
    }
  };

  return (
    <div class="copy">
      <button type="button" class={primary ? 'primary' : undefined} onClick={copy}>
        {label}
      </button>
      <span class="copied" role="status">
        {outcome.copied && 'Copied'}
      </span>
      {(outcome.error || outcome.refused) && (
        <div class="card popup">
          <Notice kind="error">{outcome.error}</Notice>
          {outcome.refused && (
            <TextArea
              code
              label="The clipboard is not available, so copy this by hand"
              rows={6}
              value={outcome.refused}
              onChange={(refused) => setOutcome({ refused })}
            />
          )}
          <button type="button" onClick={() => setOutcome({})}>
            Close
          </button>
        </div>
      )}
    </div>
  );
}
