import { testCases } from '../../testing/cases';
import cases from './etdrk4.cases.json';

testCases('etdrk4', cases);
