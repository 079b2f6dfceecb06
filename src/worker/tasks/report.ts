export { writeReport as write } from '../../report/report';
