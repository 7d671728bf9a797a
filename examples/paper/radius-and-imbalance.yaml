# Instance 2 of Urniaieva, Grebennik, Romanova, Pankratov and Kovalenko, "Multicriteria Model of
# Balanced Layout Problem of 3D-Objects", ACIT 2018, CEUR-WS Vol-2300, Paper 6, with one of that
# paper's two multicriteria objectives. docs/method.md lists the misprints that are mended here.
#
# Every part has a set face, so the height of the centre of mass is fixed, and the narrowest layout
# can be balanced in x and y. The front is therefore one layout. three-moments.yaml has a trade-off.
name: paper-2, radius and imbalance
description: The source paper's second module, in which one layout has both the least radius and the best balance.
objective: { pareto: [radius, imbalance] }
container:
  shape: cylinder
  height: 1
  radius: 0.45
  mass: 500
  centerOfMass: { x: 0, y: 0, z: 0.5 }
  inertia: { xx: 0, yy: 0, zz: 0 } # none is given, so it counts as a point
racks: [0.35, 0.7]
clearance: 0.02
balance: { target: { x: 0, y: 0, z: 0.5 } }
objects:
  - { id: S1, shape: sphere, radius: 0.1, mass: 20.944, bay: 1, mount: floor }
  - { id: S2, shape: sphere, radius: 0.09, mass: 15.2681, bay: 2, mount: floor }
  - { id: S3, shape: sphere, radius: 0.11, mass: 27.8764, bay: 2, mount: floor }
  - { id: S4, shape: sphere, radius: 0.11, mass: 27.8764, bay: 3, mount: floor }
  - { id: C5, shape: cylinder, radius: 0.1, height: 0.22, mass: 34.5575, bay: 1, mount: floor }
  - { id: C6, shape: cylinder, radius: 0.13, height: 0.24, mass: 63.7115, bay: 1, mount: floor }
  - { id: C7, shape: cylinder, radius: 0.11, height: 0.22, mass: 41.8146, bay: 2, mount: floor }
  - { id: C8, shape: cylinder, radius: 0.11, height: 0.16, mass: 30.4106, bay: 3, mount: floor }
  - { id: T9, shape: torus, majorRadius: 0.08, minorRadius: 0.06, mass: 28.4245, bay: 1, mount: floor }
  - { id: T10, shape: torus, majorRadius: 0.09, minorRadius: 0.075, mass: 49.9649, bay: 2, mount: floor }
  - { id: T11, shape: torus, majorRadius: 0.07, minorRadius: 0.06, mass: 24.8714, bay: 3, mount: floor }
  - { id: T12, shape: torus, majorRadius: 0.08, minorRadius: 0.07, mass: 38.6888, bay: 3, mount: floor }
  - { id: SC13, shape: spherocylinder, radius: 0.1, height: 0.1, capHeight: 0.06, mass: 26.2637, bay: 1, mount: floor }
  - { id: SC14, shape: spherocylinder, radius: 0.08, height: 0.1, capHeight: 0.08, mass: 20.7764, bay: 1, mount: floor }
  - { id: SC15, shape: spherocylinder, radius: 0.08, height: 0.1, capHeight: 0.06, mass: 17.2159, bay: 2, mount: floor }
  - { id: SC16, shape: spherocylinder, radius: 0.08, height: 0.08, capHeight: 0.07, mass: 16.8756, bay: 3, mount: floor }
  - { id: K17, shape: box, length: 0.22, width: 0.2, height: 0.24, mass: 52.8, bay: 1, mount: floor }
  - { id: K18, shape: box, length: 0.22, width: 0.2, height: 0.24, mass: 52.8, bay: 2, mount: floor }
  - { id: K19, shape: box, length: 0.22, width: 0.2, height: 0.24, mass: 52.8, bay: 3, mount: floor }
  - { id: K20, shape: prism, height: 0.22, vertices: [[0.045, 0.078], [0.09, 0], [0.045, -0.078], [-0.045, -0.078], [-0.09, 0], [-0.045, 0.078]], mass: 23.1489, bay: 2, mount: floor }
