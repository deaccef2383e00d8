export interface Citation {
  authors: string;
  title: string;
  /** Where and when it appeared, as far as the text itself says. */
  venue?: string;
}

const cite = (authors: string, title: string, venue?: string): Citation => ({ authors, title, venue });

/** The 22 papers whose methods the lab implements. */
export const PAPERS = {
  'kdv-finite-differences': cite(
    'A. C. Vliegenthart',
    'On finite-difference methods for the Korteweg-de Vries equation',
    'J. Engineering Math. 5 (1971) 137-155',
  ),
  bbm: cite(
    'J. L. Bona, W. G. Pritchard, L. R. Scott',
    'Numerical schemes for a model for nonlinear dispersive waves',
    'Academic Press, 1985',
  ),
  'gardner-ostrovsky': cite(
    'M. A. Obregon, Y. A. Stepanyants',
    'On Numerical Solution of the Gardner-Ostrovsky Equation',
  ),
  'kdv-exponential-spline': cite(
    'O. Ersoy, I. Dag',
    'The Exponential Cubic B-Spline Algorithm for Korteweg-de Vries Equation',
    'Advances in Numerical Analysis, 2015',
  ),
  gardner: cite(
    'O. Ersoy Hepson, A. Korkmaz, I. Dag',
    'Exponential B-spline Collocation Solutions to the Gardner Equation',
    'preprint',
  ),
  'kdv-burgers': cite(
    'O. E. Hepson, A. Korkmaz, I. Dag',
    'Extended B-spline Collocation Method for KdV-Burgers Equation',
    'TWMS J. App. Eng. Math. 9 (2019) 267-278',
  ),
  burgers: cite(
    'O. Ersoy, I. Dag, N. Adar',
    "The Exponential Twice Continuously Differentiable B-Spline Algorithm for Burgers' Equation",
    'Ukr. Mat. Zh. 70 (2018)',
  ),
  'burgers-fisher': cite(
    'O. Ersoy Hepson',
    'An Extended Cubic B-spline Finite Element Method for Solving Generalized Burgers-Fisher Equation',
    'preprint, 2022',
  ),
  'mkdv-boundary-forced': cite(
    'L. R. T. Gardner, G. A. Gardner, T. Geyikli',
    'The boundary forced MKdV equation',
    'Academic Press',
  ),
  'complex-mkdv': cite(
    'Ö. Ersoy Hepson',
    'Solitary Wave Simulations of Complex Modified Korteweg-de Vries (CMKdV) Equation Using Quintic Trigonometric B-Spline',
    'Eskişehir Technical Univ. J. of Science and Technology B 6 (2018) 193-205',
  ),
  'mkdv-lumped-galerkin': cite(
    'T. Ak, S. B. G. Karakoc, A. Biswas',
    'A New Approach for Numerical Solution of Modified Korteweg-de Vries Equation',
    'Iran. J. Sci. Technol. Trans. Sci. 41 (2017) 1109-1121',
  ),
  'mkdv-quartic-subdomain': cite(
    'S. B. G. Karakoc',
    'A Quartic Subdomain Finite Element Method for the Modified KdV Equation',
    'Stat. Optim. Inf. Comput. 6 (2018)',
  ),
  benjamin: cite(
    'V. A. Dougalis, A. Duran, D. Mitsotakis',
    'Numerical solution of the Benjamin equation',
    'preprint',
  ),
  'boussinesq-paradigm': cite(
    'N. Kolkovska',
    'A Four-Level Conservative Finite Difference Scheme for Boussinesq Paradigm Equation',
    'conference slides, Albena, 2013',
  ),
  'boussinesq-higher-order': cite(
    'G. Topkarcı, H. Borluk, G. M. Muslu',
    'An efficient and accurate numerical method for the higher-order Boussinesq equation',
    'preprint',
  ),
  'boussinesq-bad': cite(
    'C. Charlier, D. Eriksson, J. Lenells',
    "Numerical scheme for the solution of the 'bad' Boussinesq equation",
    'preprint',
  ),
  'klein-gordon-zakharov': cite(
    'J. Wang',
    'Solitary wave propagation and interactions for the Klein-Gordon-Zakharov equations in plasma physics',
    'J. Phys. A: Math. Theor. 42 (2009) 085205',
  ),
  rosenau: cite(
    'H. A. Erbay, S. Erbay, A. Erkip',
    'Numerical Computation of Solitary Wave Solutions of the Rosenau Equation',
    'preprint',
  ),
  'imaginary-time': cite(
    'J. Yang, T. I. Lakoba',
    'Accelerated Imaginary-time Evolution Methods for the Computation of Solitary Waves',
    'preprint',
  ),
  'lattice-burgers': cite(
    'U. Kouskiya, R. L. Pego, A. Acharya',
    'Traveling wave profiles for a semi-discrete Burgers equation',
    'preprint',
  ),
  'crystal-growth': cite(
    'I. Avramov, C. Rüssel, N. Kolkovska, I. Georgiev',
    'Crystallization kinetics and network rigidity',
    'J. Phys.: Condens. Matter 20 (2008) 335203',
  ),
  'degenerate-elliptic': cite(
    'I. Anufriev, V. Korneev',
    'Fast Domain Decomposition Solver for Degenerating PDE of 4th Order in 3D Domain',
    '2006',
  ),
} satisfies Record<string, Citation>;

export type PaperId = keyof typeof PAPERS;
