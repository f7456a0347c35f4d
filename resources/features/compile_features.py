"""Compiles a feature file with fontTools' feaLib, and adds its rules to a font's imported ones.

It reads one JSON request from standard input, and writes one answer. It opens no file.
core/formats/features/feature_compiler.cpp is the other end.
"""

import base64
import io
import json
import logging
import resource
import sys
from typing import Any

try:
    import fontTools.merge.layout  # noqa: F401 (gives lookups their mapLookups)
    from fontTools.feaLib import ast
    from fontTools.feaLib.builder import Builder
    from fontTools.feaLib.error import FeatureLibError
    from fontTools.feaLib.parser import Parser
    from fontTools.otlLib.maxContextCalc import maxCtxFont
    from fontTools.ttLib import TTFont, newTable
    from fontTools.ttLib.tables import otTables
    from fontTools.ttLib.tables._f_v_a_r import Axis
except ImportError:
    sys.exit(3)

MOST_BYTES = 3 << 30
MOST_SECONDS = 600
# Masters are given in OpenType's own steps, so no axis needs a mapping.
AXIS_END = 16384
LAYOUT_TABLES = ("GSUB", "GPOS", "GDEF", "BASE")
NO_FEATURE = 0xFFFF

Language = tuple[str, str]
# A feature's tag, its lookups, and the identity of its parameters.
FeatureKey = tuple[str, tuple[int, ...], int]


def blank_font(request: dict[str, Any]) -> Any:
    font = TTFont()
    font.setGlyphOrder(request["glyphs"])
    font["name"] = newTable("name")
    font["name"].names = []
    for taken in request["name_ids"]:
        font["name"].setName("", taken, 0, 0, 0)
    if request["axes"]:
        font["fvar"] = newTable("fvar")
        for tag in request["axes"]:
            axis = Axis()
            axis.axisTag, axis.minValue, axis.maxValue = tag, -AXIS_END, AXIS_END
            axis.defaultValue = 0
            font["fvar"].axes.append(axis)
    return font


def parse(request: dict[str, Any]) -> Any:
    parser = Parser(io.StringIO(request["text"]), request["glyphs"], followIncludes=False)
    try:
        return parser.parse()
    except FeatureLibError as error:
        # feaLib lists the unknown names at the end, where no line is at fault.
        if error.location is None:
            for name, location in getattr(parser, "missing", {}).items():
                raise FeatureLibError("\0" + name, location) from error
        raise


def languages_of(table: Any) -> dict[Language, Any]:
    found = {}
    for script in table.ScriptList.ScriptRecord if table.ScriptList else []:
        if script.Script.DefaultLangSys:
            found[script.ScriptTag, ""] = script.Script.DefaultLangSys
        for language in script.Script.LangSysRecord:
            found[script.ScriptTag, language.LangSysTag] = language.LangSys
    return found


def features_for(table: Any, language: Language) -> list[Any]:
    """Those that a shaper would take, the required one first. That may be None."""
    known = languages_of(table)
    for each in (language, (language[0], ""), ("DFLT", "")):
        if each in known:
            records, required = table.FeatureList.FeatureRecord, known[each].ReqFeatureIndex
            first = None if required == NO_FEATURE else records[required]
            return [first] + [records[i] for i in known[each].FeatureIndex]
    return [None]


def key_of(record: Any) -> FeatureKey:
    feature = record.Feature
    return record.FeatureTag, tuple(feature.LookupListIndex), id(feature.FeatureParams)


def new_record(tag: str, lookups: list[int], parameters: Any) -> Any:
    record = otTables.FeatureRecord()
    record.FeatureTag, record.Feature = tag, otTables.Feature()
    record.Feature.LookupListIndex, record.Feature.FeatureParams = lookups, parameters
    return record


def script_list(languages: dict[Language, Any]) -> Any:
    scripts: dict[str, Any] = {}
    for (script, language), system in sorted(languages.items()):
        if script not in scripts:
            scripts[script] = record = otTables.ScriptRecord()
            record.ScriptTag, record.Script = script, otTables.Script()
            record.Script.DefaultLangSys, record.Script.LangSysRecord = None, []
        if language:
            entry = otTables.LangSysRecord()
            entry.LangSysTag, entry.LangSys = language, system
            scripts[script].Script.LangSysRecord.append(entry)
        else:
            scripts[script].Script.DefaultLangSys = system
    result = otTables.ScriptList()
    result.ScriptRecord = list(scripts.values())
    return result


def join_rules(old: Any, new: Any, replaced: list[str]) -> None:
    """Makes `old` hold both. Its lookups come first, and its `replaced` features are unlinked."""
    shift = {i: i + len(old.LookupList.Lookup) for i in range(len(new.LookupList.Lookup))}
    new.LookupList.mapLookups(shift)
    new.FeatureList.mapLookups(shift)
    old.LookupList.Lookup += new.LookupList.Lookup
    chosen = {}
    for language in {*languages_of(old), *languages_of(new)}:
        required, *kept = features_for(old, language)
        own_required, *own = features_for(new, language)
        by_tag = {each.FeatureTag: each for each in kept if each.FeatureTag not in replaced}
        for each in own:
            tag, feature = each.FeatureTag, each.Feature
            before = by_tag[tag].Feature.LookupListIndex if tag in by_tag else []
            by_tag[tag] = new_record(tag, before + feature.LookupListIndex, feature.FeatureParams)
        chosen[language] = (own_required or required, list(by_tag.values()))
    records = {
        key_of(each): each
        for _, (required, rest) in sorted(chosen.items())
        for each in [required, *rest]
        if each
    }
    index = {key: i for i, key in enumerate(sorted(records, key=lambda key: key[:2]))}
    variations = getattr(old, "FeatureVariations", None)
    for variation in variations.FeatureVariationRecord if variations else []:
        swaps = variation.FeatureTableSubstitution.SubstitutionRecord
        for swap in swaps:
            swap.FeatureIndex = index.get(key_of(old.FeatureList.FeatureRecord[swap.FeatureIndex]))
        swaps[:] = [swap for swap in swaps if swap.FeatureIndex is not None]
    systems = {}
    for language, (required, rest) in chosen.items():
        systems[language] = system = otTables.LangSys()
        system.LookupOrder = None
        system.ReqFeatureIndex = index[key_of(required)] if required else NO_FEATURE
        system.FeatureIndex = sorted(index[key_of(each)] for each in rest)
    old.ScriptList = script_list(systems)
    old.FeatureList.FeatureRecord = [records[key] for key in index]


def join_definitions(old: Any, new: Any, lookups: list[Any]) -> None:
    """The same for GDEF. `lookups` are the new ones, whose sets of marks get later numbers."""
    sets = getattr(old, "MarkGlyphSetsDef", None)
    kinds = old.MarkAttachClassDef
    last_kind = max(kinds.classDefs.values(), default=0) if kinds else 0
    for lookup in lookups:
        if lookup.LookupFlag & 0x10 and sets:
            lookup.MarkFilteringSet += len(sets.Coverage)
        if lookup.LookupFlag & 0xFF00:
            lookup.LookupFlag += last_kind << 8
    if sets and getattr(new, "MarkGlyphSetsDef", None):
        sets.Coverage += new.MarkGlyphSetsDef.Coverage
    if kinds and new.MarkAttachClassDef:
        for glyph, kind in new.MarkAttachClassDef.classDefs.items():
            kinds.classDefs[glyph] = kind + last_kind
    if old.GlyphClassDef and new.GlyphClassDef:
        old.GlyphClassDef.classDefs.update(new.GlyphClassDef.classDefs)
    old.Version = max(old.Version, new.Version)
    for field in ("GlyphClassDef", "AttachList", "LigCaretList", "MarkAttachClassDef",
                  "MarkGlyphSetsDef", "VarStore"):
        setattr(old, field, getattr(old, field, None) or getattr(new, field, None))


def join_imported(font: Any, request: dict[str, Any]) -> None:
    own = [font[tag].table for tag in ("GSUB", "GPOS") if tag in font]
    lookups = [lookup for table in own for lookup in table.LookupList.Lookup]
    for tag, data in request["imported"].items():
        imported = newTable(tag)
        imported.decompile(base64.b64decode(data), font)
        if tag in font and tag == "GDEF":
            join_definitions(imported.table, font[tag].table, lookups)
        elif tag in font and imported.table.LookupList and imported.table.FeatureList:
            join_rules(imported.table, font[tag].table, request["replaced"])
        elif tag in font:
            continue
        font[tag] = imported


def answer(request: dict[str, Any]) -> dict[str, Any]:
    font = blank_font(request)
    document = parse(request)
    Builder(font, document).build(tables=LAYOUT_TABLES + ("name",))
    join_imported(font, request)
    return {
        "tables": {
            tag: base64.b64encode(font[tag].compile(font)).decode()
            for tag in LAYOUT_TABLES
            if tag in font
        },
        "names": [
            [name.nameID, name.langID, name.toUnicode("replace")]
            for name in font["name"].names
            if name.platformID == 3
        ],
        "context": maxCtxFont(font),
        "ignored": [
            each.name.strip()
            for each in document.statements
            if isinstance(each, ast.TableBlock) and each.name not in LAYOUT_TABLES + ("name",)
        ],
    }


def main() -> None:
    logging.disable(logging.CRITICAL)
    for kind, most in ((resource.RLIMIT_AS, MOST_BYTES), (resource.RLIMIT_CPU, MOST_SECONDS)):
        allowed = resource.getrlimit(kind)[0]
        if allowed == resource.RLIM_INFINITY or allowed > most:
            resource.setrlimit(kind, (most, most))
    try:
        result = answer(json.loads(sys.stdin.buffer.read()))
    except Exception as error:  # feaLib fails on bad text in many ways.
        location = getattr(error, "location", None)
        message = str(error.args[0]) if error.args else type(error).__name__
        result = {"fault": message, "line": location[1] if location else 0}
    json.dump(result, sys.stdout)


main()
