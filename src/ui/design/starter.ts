/** A small whole design to change, which is easier than an empty page. */
export const STARTER_DESIGN = `-- Three sensors vote 2-of-3 on a high temperature.

interactor Sensor
  input temperature : real;
  output alarm : boolean;
  normal alarm <-> temperature > 90;
  failure blind : temperature > 90 & !alarm;
  failure spurious : temperature <= 90 & alarm;

interactor Voter
  input alarm : boolean[3];
  output trip : boolean;
  normal trip <-> count(alarm) >= 2;
  failure stuck : count(alarm) >= 2 & !trip;
  failure spurious : count(alarm) < 2 & trip;

interactor Protection
  composed_of sensor : Sensor[3]; voter : Voter;
  input temperature : real;
  output trip : boolean;
  structure
    sensor.temperature := temperature;
    voter.alarm := sensor.alarm;
    trip := voter.trip;
  normal trip <-> temperature > 90;
  failure critical : temperature > 90 & !trip;
  failure spurious : temperature <= 90 & trip;

analysis no_trip : Protection.critical given temperature > 90;
`;
