// Designs of any size, for tests and the benchmark. Each has one analysis, `lost`.
import { RELAY } from './samples';

const times = (n: number, line: (i: number) => string) =>
  Array.from({ length: n }, (_, i) => line(i + 1)).join('\n');

const SENSOR_AND_VOTER = (channels: number, k: number) => `
interactor Sensor
  constant limit : real;
  input reading : real;
  output trip : boolean;
  normal trip <-> reading >= limit;
  failure blind : reading >= limit & !trip;
  failure jumpy : reading < limit & trip;

interactor Voter
  input trips : boolean[${channels}];
  output o : boolean;
  normal o <-> count(trips) >= ${k};
  failure low : count(trips) >= ${k} & !o;
  failure high : count(trips) < ${k} & o;
`;

/** One vote over many sensors: `channels` + 1 instances. */
export const wideVote = (channels: number, k: number) => `${SENSOR_AND_VOTER(channels, k)}
interactor Plant
  composed_of sensor : Sensor[${channels}]; voter : Voter;
  constant limit : real;
  input reading : real[${channels}];
  output o : boolean;
  structure sensor.limit := limit; sensor.reading := reading; voter.trips := sensor.trip; o := voter.o;
  normal o <-> count(reading >= limit) >= ${k};
  failure wrong : o != (count(reading >= limit) >= ${k});
analysis lost : Plant.wrong given all(reading >= limit);`;

/** Divisions of four sensors, a voter and four relays, half of which must act: 10 instances each. */
export const divisions = (n: number) => `${SENSOR_AND_VOTER(4, 2)}${RELAY}
interactor Division
  composed_of sensor : Sensor[4]; voter : Voter; relay : Relay[4];
  constant limit : real;
  input reading : real[4];
  output o : boolean;
  structure
    sensor.limit := limit; sensor.reading := reading; voter.trips := sensor.trip; relay.i := voter.o;
    o := relay[1].o & relay[2].o | relay[3].o & relay[4].o;
  normal o <-> count(reading >= limit) >= 2;
  failure wrong : o != (count(reading >= limit) >= 2);

interactor Plant
  composed_of division : Division[${n}];
  constant limit : real;
  input reading : real[${n}][4];
  output o : boolean;
  structure division.limit := limit; division.reading := reading; o := count(division.o) >= ${Math.ceil(n / 2)};
  failure low : !o;
analysis lost : Plant.low given all(reading >= limit);`;

/** Relays in series: `n` instances. */
export const chain = (n: number) => `${RELAY}
interactor Line
  composed_of relay : Relay[${n}];
  input i : boolean;
  output o : boolean;
  structure relay[1].i := i; ${times(n - 1, (i) => `relay[${i + 1}].i := relay[${i}].o;`)} o := relay[${n}].o;
  normal o <-> i;
  failure wrong : o != i;
analysis lost : Line.wrong given i;`;

/** Pairs of lanes that are compared, of which `k` must disagree: 4 instances each. A shared sensor makes deviations cancel. */
export const comparedPairs = (n: number, k: number, shared: boolean) => `${RELAY}
interactor Pair
  composed_of sensor : Relay; lane : Relay[2];
  input i : boolean;
  output alarm : boolean;
  structure
    sensor.i := i; lane[1].i := sensor.o; lane[2].i := ${shared ? 'sensor.o' : 'i'};
    alarm := lane[1].o != lane[2].o;

interactor Plant
  composed_of pair : Pair[${n}];
  input i : boolean;
  structure pair.i := i;
  failure alarms : count(pair.alarm) >= ${k};
analysis lost : Plant.alarms given i;`;
