// The functions of libexpat that XML::Parser needs.
import { type Pointer, prefixedFunctions } from './native.ts';

export const expatLibrary = 'libexpat.so.1';

export const expatFunction = prefixedFunctions(expatLibrary, 'XML_');

export function bindExpat() {
  const position = (name: string) => expatFunction<[bigint]>(`long ${name}(void *)`);
  return {
    create: expatFunction<[Pointer], bigint>('void *ParserCreate(void *)'),
    createWithNamespaces: expatFunction<[Pointer, number], bigint>('void *ParserCreateNS(void *, char)'),
    createForEntity: expatFunction<[bigint, Pointer, null], bigint>(
      'void *ExternalEntityParserCreate(void *, void *, void *)',
    ),
    free: expatFunction<[bigint], void>('void ParserFree(void *)'),
    parse: expatFunction<[bigint, Buffer, number, number]>('int Parse(void *, void *, int, int)'),
    stop: expatFunction<[bigint, number]>('int StopParser(void *, int)'),
    parseParameterEntities: expatFunction<[bigint, number]>('int SetParamEntityParsing(void *, int)'),
    errorCode: expatFunction<[bigint]>('int GetErrorCode(void *)'),
    errorText: expatFunction<[number], string>('const char *ErrorString(int)'),
    line: position('GetCurrentLineNumber'),
    column: position('GetCurrentColumnNumber'),
    byte: position('GetCurrentByteIndex'),
    byteCount: expatFunction<[bigint]>('int GetCurrentByteCount(void *)'),
    inputContext: expatFunction<[bigint, Int32Array, Int32Array], bigint | null>(
      'void *GetInputContext(void *, void *, void *)',
    ),
    specifiedAttributes: expatFunction<[bigint]>('int GetSpecifiedAttributeCount(void *)'),
    base: expatFunction<[bigint], string | null>('const char *GetBase(void *)'),
    setBase: expatFunction<[bigint, Pointer]>('int SetBase(void *, void *)'),
    passToDefault: expatFunction<[bigint], void>('void DefaultCurrent(void *)'),
    freeModel: expatFunction<[bigint, bigint], void>('void FreeContentModel(void *, void *)'),
  };
}
