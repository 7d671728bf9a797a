# A balanced layout problem. Edit it, then run `mblp solve` on it.
format: 1
name: Instrument module

# Every length and mass below is in these units. Angles are in degrees.
units: { length: mm, mass: kg }

# The container stands on z = 0 around the z axis.
# Shapes: cylinder, cone (add topRadius), paraboloid, box (length and width in place of radius)
# and prism (add sides). Its own mass is optional.
container:
  shape: cylinder
  radius: 320
  height: 600
  mass: 12
  centerOfMass: { z: 300 }
  inertia: { xx: 974400, yy: 974400, zz: 1228800 } # of a thin tube, in kg·mm²

# Racks cut the container into bays, numbered from 1 at the base.
racks:
  - { z: 300, thickness: 10 }

# Least distances, from surface to surface.
clearance: 10
wallClearance: 5

# What each object takes unless it has its own.
# defaults: { shape: box, angle: [0, 90] }

# The only faces that may carry parts, and the most mass or heat (the parts' power, in W) on each.
# surfaces: [{ bay: 1, mount: floor, maxMass: 50 }, { bay: 2, mount: floor, maxPower: 40 }]

# Objects stay upright unless they have a base, or lie on a flat wall.
# The solver chooses what you leave out: bay, mount (floor, ceiling or a
# flat wall), x, y and angle. In place of this list you can name a table: `objects: parts.csv`.
objects:
  - { id: tank, shape: sphere, radius: 120, mass: 18, bay: 1, mount: floor }
  - { id: battery, shape: box, length: 200, width: 140, height: 90, mass: 9.5, power: 5 }
  - { id: computer, shape: box, length: 160, width: 120, height: 70, mass: 3.2, angle: [0, 90] }
  - { id: wheel, shape: cylinder, radius: 80, height: 60, mass: 4.1, count: 2, tags: [noisy] }
  - { id: coil, shape: torus, majorRadius: 90, minorRadius: 20, mass: 2.4, tags: [noisy] }
  - { id: bottle, shape: spherocylinder, radius: 50, height: 100, capHeight: 50, mass: 5 }
  - { id: camera, shape: prism, sides: 6, radius: 70, height: 180, mass: 6, bay: 2, x: 0, y: 0 }

# Rules between parts, counted parts or tags. Either bound may be absent.
distances:
  - { between: [battery, computer], max: 60 }
  - { between: [noisy, camera], min: 80 }

# Cables and pipes. Their weighted length is the criterion harness.
links:
  - { between: [battery, computer], weight: 3 }
  - { between: [computer, wheel] }

# Space that must stay empty.
keepOuts:
  - { id: cable duct, shape: cylinder, radius: 25, height: 600, x: 260, y: 0, z: 300 }

# Where the centre of mass should be. A tolerance makes an axis a constraint.
balance:
  target: { x: 0, y: 0 }
  tolerance: { x: 0.5, y: 0.5 } # or both together: { radial: 0.5 }

# Other states of the masses, in which the balance must hold too.
# cases: [{ id: dry, mass: { tank: 3 } }]

# Upper limits on moments and products of inertia, here in kg·mm².
# inertiaLimits: { zz: 2750000, xy: 20000 }

# Bounds on any criterion.
# limits: { harness: { max: 1500 } }

# What to minimise: radius, imbalance, inertiaX, inertiaY, inertiaZ, inertiaSum or harness. Or:
#   objective: { maximize: room } # or spinRatio
#   objective: { weighted: { inertiaX: 1, inertiaY: 2 } }
#   objective: { lexicographic: [radius, inertiaZ] }
#   objective: { pareto: [inertiaX, inertiaZ] }
objective: inertiaZ
