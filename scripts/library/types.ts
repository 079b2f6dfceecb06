import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';

const DECLARATIONS = 'dist/declarations';
const SILENT = { logLevel: ExtractorLogLevel.None };

/** Writes the library's types as one file, and the listing of them that a test compares with the committed one. */
export function writeTypes(): void {
  const compiler = resolve('node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', 'scripts/library/tsconfig.json'], { stdio: 'inherit' });
  const entry = resolve(DECLARATIONS, 'api/index.d.ts');
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [entry],
          compilerOptions: {
            strict: true,
            skipLibCheck: true,
            module: 'preserve',
            target: 'es2023',
            types: [],
          },
        },
      },
      dtsRollup: { enabled: true, untrimmedFilePath: resolve('dist/index.d.ts') },
      apiReport: {
        enabled: true,
        reportFileName: 'faultline',
        reportFolder: resolve('dist'),
        reportTempFolder: resolve(DECLARATIONS),
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: { default: SILENT },
        tsdocMessageReporting: { default: SILENT },
      },
    },
  });
  const { errorCount } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => void (message.handled = message.logLevel !== ExtractorLogLevel.Error),
  });
  if (errorCount > 0) throw new Error('The types of the library could not be written.');
  rmSync(DECLARATIONS, { recursive: true });
}
