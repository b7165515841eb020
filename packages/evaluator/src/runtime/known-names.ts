import { intern, type SymbolId } from "../syntax/symbols.ts";

export const FUNCTOR: SymbolId = intern("__functor");
export const TO_STRING: SymbolId = intern("__toString");
export const OVERRIDES: SymbolId = intern("__overrides");
export const TYPE: SymbolId = intern("type");
export const OUT_PATH: SymbolId = intern("outPath");
export const DRV_PATH: SymbolId = intern("drvPath");
export const NAME: SymbolId = intern("name");
export const VALUE: SymbolId = intern("value");
export const CURRENT_POSITION: SymbolId = intern("__curPos");
