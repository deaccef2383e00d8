import type { LinearMap } from './conjugate-gradients';
import type { SineBlocks } from './sine-blocks';
import type { Emit, SparseMatrix } from './sparse';

type Side = 'F' | 'W';

/** What remains of B on the faces and the wire basket once the interiors are eliminated. */
export class SchurComplement {
  /** The blocks B_IF and B_IW. */
  readonly fromInterior: Record<Side, SparseMatrix>;

  constructor(readonly blocks: SineBlocks) {
    this.fromInterior = { F: blocks.block('I', 'F'), W: blocks.block('I', 'W') };
  }

  /** Emits one row of S_XY = B_XY - B_XI D⁻¹ B_IY. */
  visitRow(from: Side, row: number, to: Side, emit: Emit): void {
    const { blocks } = this;
    const onward = this.fromInterior[to];
    blocks.visitRow(from, row, to, emit);
    blocks.visitRow(from, row, 'I', (inner, value) =>
      onward.visitRow(inner, -value / blocks.interiorDiagonal[inner], emit),
    );
  }

  block(from: Side, to: Side): SparseMatrix {
    return this.blocks.block(from, to, (row, emit) => this.visitRow(from, row, to, emit));
  }

  /** The product with S_FF, from its stored entries. */
  explicitFaces(): LinearMap {
    const stored = this.block('F', 'F');
    return (out, values) => stored.addProduct(out.fill(0), 1, values);
  }

  /** The same product, through the interior. */
  implicitFaces(): LinearMap {
    const { interiorDiagonal } = this.blocks;
    const [direct, coupling] = [this.blocks.block('F', 'F'), this.fromInterior.F];
    const inner = new Float64Array(interiorDiagonal.length);
    return (out, values) => {
      coupling.addProduct(inner.fill(0), 1, values);
      for (let j = 0; j < inner.length; j++) inner[j] /= interiorDiagonal[j];
      direct.addProduct(out.fill(0), 1, values);
      coupling.addTransposedProduct(out, -1, inner);
    };
  }
}
