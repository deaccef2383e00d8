import { PAPERS, type Citation } from '../../problem/papers';

/** Where the classic experiments come from that none of the lab's papers holds. */
const CLASSICS = {
  'akhmediev-korneev': {
    authors: 'N. N. Akhmediev, V. I. Korneev',
    title: 'Modulation instability and periodic solutions of the nonlinear Schrödinger equation',
  },
  'aranson-kramer': {
    authors: 'I. S. Aranson, L. Kramer',
    title: 'The world of the complex Ginzburg-Landau equation',
  },
  'benjamin-feir': {
    authors: 'T. B. Benjamin, J. E. Feir',
    title: 'The disintegration of wave trains on deep water',
  },
  campbell: {
    authors: 'D. K. Campbell, J. F. Schonfeld, C. A. Wingate',
    title: 'Resonance structure in kink-antikink interactions in φ⁴ theory',
  },
  fput: { authors: 'E. Fermi, J. Pasta, S. Ulam, M. Tsingou', title: 'Studies of Nonlinear Problems' },
  'gardner-greene': {
    authors: 'C. S. Gardner, J. M. Greene, M. D. Kruskal, R. M. Miura',
    title: 'Method for solving the Korteweg-de Vries equation',
  },
  hirota: {
    authors: 'R. Hirota',
    title: 'Exact solution of the Korteweg-de Vries equation for multiple collisions of solitons',
  },
  'kassam-trefethen': {
    authors: 'A.-K. Kassam, L. N. Trefethen',
    title: 'Fourth-order time-stepping for stiff PDEs',
  },
  kawahara: { authors: 'T. Kawahara', title: 'Oscillatory solitary waves in dispersive media' },
  'korteweg-de-vries': {
    authors: 'D. J. Korteweg, G. de Vries',
    title:
      'On the change of form of long waves advancing in a rectangular canal, and on a new type of long stationary waves',
  },
  'madsen-mei': {
    authors: 'O. S. Madsen, C. C. Mei',
    title: 'The transformation of a solitary wave over an uneven bottom',
  },
  manakov: {
    authors: 'S. V. Manakov, V. E. Zakharov, L. A. Bordag, A. R. Its, V. B. Matveev',
    title: 'Two-dimensional solitons of the Kadomtsev-Petviashvili equation and their interaction',
  },
  peregrine: {
    authors: 'D. H. Peregrine',
    title: 'Water waves, nonlinear Schrödinger equations and their solutions',
  },
  'perring-skyrme': { authors: 'J. K. Perring, T. H. R. Skyrme', title: 'A model unified field equation' },
  toda: { authors: 'M. Toda', title: 'Vibration of a Chain with Nonlinear Interaction' },
  wu: { authors: 'T. Y. Wu', title: 'Generation of upstream advancing solitons by moving disturbances' },
  'zabusky-kruskal': {
    authors: 'N. J. Zabusky, M. D. Kruskal',
    title: 'Interaction of solitons in a collisionless plasma and the recurrence of initial states',
  },
  'zakharov-kuznetsov': { authors: 'V. E. Zakharov, E. A. Kuznetsov', title: 'Three-dimensional solitons' },
  'zakharov-shabat': {
    authors: 'V. E. Zakharov, A. B. Shabat',
    title: 'Interaction between solitons in a stable medium',
  },
} satisfies Record<string, Citation>;

const SOURCES = { ...PAPERS, ...CLASSICS };

export type SourceId = keyof typeof SOURCES;

export const citationOf = (id: SourceId): Citation => SOURCES[id];
