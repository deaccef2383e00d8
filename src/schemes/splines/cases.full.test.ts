import { testCases } from '../../testing/cases';
import cases from './long.cases.json';

testCases('long runs of splines', cases);
