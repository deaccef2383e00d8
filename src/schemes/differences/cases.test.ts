import { testCases } from '../../testing/cases';
import cases from './differences.cases.json';

testCases('finite differences', cases);
