import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { aptInstall, SetupError, hasApt, outputOf, run } from '../../../scripts/system.js';

const SERIES = '3.11';
const VERSION_HEADER = 'Ipopt/src/Common/config_ipopt_default.h';
const ADVICE = `Unpack a release of IPOPT ${SERIES} and name its folder with --source or IPOPT_SOURCE.`;

const WHOLE_FOLDERS = [
  'Algorithm',
  'Common',
  'Interfaces',
  'LinAlg',
  'LinAlg/TMatrices',
  'contrib/CGPenalty',
];
const UNUSED = [
  'IpGenAugSystemSolver.cpp',
  'IpStdCInterface.cpp',
  'IpStdInterfaceTNLP.cpp',
  'IpTNLPReducer.cpp',
];
/** The rest of this folder binds solvers that are written in Fortran. */
const LINEAR_SOLVERS = 'Algorithm/LinearSolvers';
const LINEAR_SOLVER_FILES = [
  'IpLinearSolversRegOp.cpp',
  'IpSlackBasedTSymScalingMethod.cpp',
  'IpTSymDependencyDetector.cpp',
  'IpTSymLinearSolver.cpp',
  'IpTripletToCSRConverter.cpp',
];

/** IPOPT's source in the named folder, or else from Debian's source package. */
export async function prepareSource(namedFolder, cache) {
  const root = namedFolder ? resolve(namedFolder) : await fetchDebianSource(cache);
  if (!existsSync(join(root, VERSION_HEADER))) {
    throw new SetupError(`${root} does not hold ${VERSION_HEADER}. ${ADVICE}`);
  }
  const header = readFileSync(join(root, VERSION_HEADER), 'utf8');
  const version = /IPOPT_VERSION\s+"(.*)"/.exec(header)?.[1];
  if (!version?.startsWith(`${SERIES}.`)) {
    throw new SetupError(`${root} holds IPOPT ${version}. ${ADVICE}`);
  }
  const inSource = (...path) => join(root, 'Ipopt', 'src', ...path);
  const filesOf = (folder) =>
    readdirSync(inSource(folder))
      .filter((name) => name.endsWith('.cpp') && !UNUSED.includes(name))
      .sort()
      .map((name) => inSource(folder, name));
  return {
    version,
    licence: join(root, 'Ipopt', 'LICENSE'),
    includeFolders: [...WHOLE_FOLDERS, LINEAR_SOLVERS].map((folder) => inSource(folder)),
    files: [
      ...WHOLE_FOLDERS.flatMap(filesOf),
      ...LINEAR_SOLVER_FILES.map((name) => inSource(LINEAR_SOLVERS, name)),
    ],
  };
}

/** Works with apt lists of its own, so it needs no rights and leaves the system's as they are. */
async function fetchDebianSource(cache) {
  const root = join(cache, 'ipopt');
  if (existsSync(root)) return root;
  console.log("Fetching Debian's source package coinor-ipopt");
  const work = join(cache, 'apt');
  const unpacked = join(work, 'unpacked');
  rmSync(work, { recursive: true, force: true });
  mkdirSync(join(work, 'lists', 'partial'), { recursive: true });
  mkdirSync(unpacked);
  writeFileSync(join(work, 'sources.list'), await sourceEntry());
  const settings = [
    `Dir::Etc::SourceList=${join(work, 'sources.list')}`,
    'Dir::Etc::SourceParts=-',
    `Dir::State::Lists=${join(work, 'lists')}`,
    `Dir::Cache=${work}`,
  ].flatMap((setting) => ['-o', setting]);
  await run('apt-get', [...settings, 'update']);
  await run('apt-get', [...settings, 'source', '--download-only', 'coinor-ipopt'], { cwd: work });
  const archive = readdirSync(work).find((name) => /\.orig\.tar\.\w+$/.test(name));
  await run('tar', ['-xf', join(work, archive), '--strip-components=1', '-C', unpacked]);
  renameSync(unpacked, root);
  rmSync(work, { recursive: true });
  return root;
}

/** The `deb-src` twin of the repository from which this system would install IPOPT. */
async function sourceEntry() {
  const findOffer = async () => {
    const offers = await outputOf('apt-cache', ['madison', 'coinor-libipopt-dev']);
    return /\|\s*(\S+) (\S+)\/(\S+) \S+ Packages/.exec(offers ?? '');
  };
  let offer = await findOffer();
  if (!offer && (await hasApt())) offer = await aptInstall([]).then(findOffer);
  if (!offer) throw new SetupError(`This system offers no package of IPOPT's source. ${ADVICE}`);
  return `deb-src ${offer.slice(1).join(' ')}\n`;
}
