import { testCases } from '../../testing/cases';
import cases from './splines.cases.json';

testCases('splines', cases);
