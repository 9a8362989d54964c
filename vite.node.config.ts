import { defineConfig } from 'vite';
import { licenses } from './src/build/licenses.ts';
import { bundleAsText } from './src/sandbox/bundle-plugin.ts';

// The bundler adds helpers of its own.
const { collect, write } = licenses(['rolldown']);

// What a short run needs is kept in few files. A group takes in all that its modules import.
const GROUPS = [
  {
    name: 'core',
    test: /src.(core.(summary|engine.scheduled-run|optimum.optimum|graph.(instance|populate)|strategies.catalog|user.api)|formats.read)\.ts$/,
  },
  { name: 'command', test: /src.cli.(files|reading-flags|strategy-name|terminal)\.ts$/ },
];

// The command line and the library, with everything bundled, so that the package needs no dependency.
export default defineConfig({
  publicDir: false,
  plugins: [bundleAsText(), collect(), write],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'lib',
    target: 'node20',
    minify: true,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      input: {
        cli: 'src/cli/main.ts',
        library: 'src/library.ts',
        'grade-worker': 'src/cli/grade-worker.ts',
        'sweep-worker': 'src/cli/sweep-worker.ts',
        'yardstick-worker': 'src/cli/yardstick-worker.ts',
      },
      output: {
        chunkFileNames: '[name]-[hash].js',
        // Vite would turn top-level `const` into `var`, which hot loops must then read anew each time.
        topLevelVar: false,
        // Each file and each byte delays the start of a command. Names stay, for readable stack traces.
        codeSplitting: { groups: GROUPS },
        minify: { mangle: false, compress: false, codegen: { removeWhitespace: true } },
      },
    },
  },
});
