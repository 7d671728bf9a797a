name: Satellite module
description: An invented observation satellite, laid out for the least moments of inertia.
units: { length: mm, mass: kg }

container:
  shape: cone
  radius: 560
  topRadius: 420
  height: 1150
  mass: 38
  centerOfMass: { z: 520 }
  inertia: { xx: 8.6e6, yy: 8.6e6, zz: 8.4e6 }
racks:
  - { z: 430, thickness: 20 }
  - { z: 760, thickness: 20 }

objects: parts.csv

clearance: 20
wallClearance: 15
distances:
  - { between: [transmitter, amplifier], max: 40 } # a short waveguide
  - { between: [computer, mass memory], max: 80 }
  - { between: [magnetometer, torque coil], min: 500 } # out of the coil's field
keepOuts:
  - { id: harness duct, shape: cylinder, radius: 35, height: 1150, x: 330, y: 0, z: 575 }

balance:
  target: { x: 0, y: 0 }
  tolerance: { x: 1, y: 1 }
  maxAxisTilt: 1

objective: inertiaSum
