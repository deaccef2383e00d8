import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Table } from '../../experiment/lab/tables';
import { download } from '../share/download';
import { Button } from './Button';

/** Saves a table as `name`.csv. Without a table there is nothing to save yet. */
export function ExportTable({ name, table }: { name: string; table?: () => Table }): ReactNode {
  const save = async (): Promise<void> => {
    const { columns, rows } = table!();
    const { tableCsv } = await import('../../experiment/files/csv');
    download(`${name}.csv`, tableCsv(columns, rows), 'text/csv');
  };
  return (
    <Button
      kind="quiet"
      icon={Download}
      label={`Export the ${name} table as CSV`}
      disabled={!table}
      onClick={save}
    >
      CSV
    </Button>
  );
}
