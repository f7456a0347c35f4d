#include "core/formats/ufo/ufo_rules.h"

#include "core/formats/features/automatic_features.h"
#include "core/formats/features/feature_file.h"
#include "core/formats/features/feature_renaming.h"
#include "core/formats/features/feature_text.h"
#include "core/formats/layout/font_layout.h"
#include "core/formats/ufo/plist.h"

#include <QCryptographicHash>

namespace zigen {
namespace {

const QString verticalKerningKey = "vertical_kerning";
/// By the numbers of `GlyphClass`.
const QStringList classKeys{"", "base", "ligature", "mark", "component"};

QString digestOfRules(const QByteArray& bytes)
{
    // Git may change the line ends, and a last one is added before Zigen's own features.
    return QCryptographicHash::hash(QByteArray(bytes).replace("\r\n", "\n").trimmed(),
                                    QCryptographicHash::Sha1)
        .toHex();
}

Renaming renamingSinceImport(const Font& font, const UfoNames& names)
{
    Renaming renaming;
    if (font.info().ufoFiles.contains(ufoOriginalNames)) {
        for (const UfoIds ids = originalIdsOf(font.info());
             const auto& [name, id] : ids.asKeyValueRange())
            renaming[name] = names.value(id);
    } else {
        // Projects from before format 5 did not record them.
        for (const auto& [id, name] : names.asKeyValueRange())
            renaming[font.identity(id).name] = name;
    }
    return renaming;
}

/// A glyph of the folder whose name is no longer in use is known by its character, or else by the
/// name that it was imported under.
Renaming renamingSinceFolder(const Font& font, const UfoNames& names, const UfoFolder& old)
{
    const Renaming imported = renamingSinceImport(font, names);
    const QSet<QString> present(names.begin(), names.end());
    Renaming renaming;
    for (const QVariantMap contents = old.plist("glyphs/contents.plist").toMap();
         const auto& [name, file] : contents.asKeyValueRange()) {
        renaming[name] = present.contains(name) ? name : imported.value(name);
        const QString path = "glyphs/" + file.toString();
        if (!renaming[name].isEmpty() || !old.has(path))
            continue;
        const auto code =
            parseGlif(old.read(path), old.shownName(path), font.info()).glyph.character();
        if (const auto id = code ? font.findByCodePoint(*code) : font.findByName(name))
            renaming[name] = names[*id];
    }
    return renaming;
}

/// The specification lets kerning name glyphs that the font lacks.
Renaming withoutLosses(Renaming renaming)
{
    renaming.removeIf([](Renaming::iterator entry) { return entry->isEmpty(); });
    return renaming;
}

struct UfoKerning {
    QVariantMap groups;
    QVariantMap pairs;
};

/// UFO 3 knows a kerning group by the start of its name, and UFO 2 by its use.
/// https://unifiedfontobject.org/versions/ufo3/kerning.plist/
class KerningRenamer {
public:
    KerningRenamer(const QVariantMap& groups, Renaming renaming)
        : renaming_(std::move(renaming)), oldGroups_(groups)
    {
    }

    UfoKerning renamed(const QVariantMap& pairs, const Renaming& ofMembers)
    {
        for (const auto& [name, members] : oldGroups_.asKeyValueRange()) {
            QVariantList kept;
            for (const QString& member : members.toStringList()) {
                if (const QString now = ofMembers.value(member, member); !now.isEmpty())
                    kept << now;
            }
            if (!kept.isEmpty() || members.toList().isEmpty())
                result_.groups[name] = kept;
        }
        for (const auto& [left, rights] : pairs.asKeyValueRange()) {
            const QString first = side(left, "public.kern1.", "@MMK_L_");
            QVariantMap kept;
            for (const QVariantMap each = rights.toMap();
                 const auto& [right, value] : each.asKeyValueRange())
                kept[side(right, "public.kern2.", "@MMK_R_")] = value;
            kept.remove({});
            if (!first.isEmpty() && !kept.isEmpty())
                result_.pairs[first] = kept;
        }
        return result_;
    }

private:
    /// Empty if no glyph is left of it.
    QString side(const QString& name, const QString& prefix, const QString& oldPrefix)
    {
        if (!oldGroups_.contains(name))
            return renaming_.value(name, name);
        if (!result_.groups.contains(name) || name.startsWith(prefix))
            return result_.groups.contains(name) ? name : QString();
        const QVariant members = result_.groups[name];
        QString converted = prefix + name.mid(name.startsWith(oldPrefix) ? oldPrefix.size() : 0);
        while (result_.groups.value(converted, members) != members)
            converted += '_';
        result_.groups[converted] = members;
        return converted;
    }

    Renaming renaming_;
    const QVariantMap& oldGroups_;
    UfoKerning result_;
};

QVariantMap mapInFile(const QMap<QString, QByteArray>& files, const QString& file)
{
    return files[file].isEmpty() ? QVariantMap() : parsePlist(files[file], file).toMap();
}

KernSide sideNamed(const QString& name, const UfoIds& ids, Rules& rules)
{
    if (rules.groups.contains(name) || !ids.contains(name))
        return {{}, name};
    rules.reserve(ids[name]);
    return {ids[name]};
}

KernPairs pairsOfMap(const QVariantMap& map, const UfoIds& ids, Rules& rules)
{
    KernPairs pairs;
    for (const auto& [first, seconds] : map.asKeyValueRange()) {
        for (const QVariantMap each = seconds.toMap();
             const auto& [second, amount] : each.asKeyValueRange())
            pairs[{sideNamed(first, ids, rules), sideNamed(second, ids, rules)}] =
                amount.toDouble();
    }
    return pairs;
}

QString nameOfSide(const KernSide& side, const UfoNames& names)
{
    return side.name.isEmpty() ? names.value(side.glyph) : side.name;
}

/// Without the groups that have lost all their glyphs.
QVariantMap mapOfGroups(const Rules& rules, const UfoNames& names)
{
    QVariantMap map;
    for (const auto& [name, members] : rules.groups.asKeyValueRange()) {
        QVariantList kept;
        for (const KernSide& member : members) {
            if (const QString now = nameOfSide(member, names); !now.isEmpty())
                kept << now;
        }
        if (!kept.isEmpty() || members.isEmpty())
            map[name] = kept;
    }
    return map;
}

QVariantMap mapOfPairs(const Rules& rules, TextDirection direction, const UfoNames& names)
{
    const QVariantMap groups = mapOfGroups(rules, names);
    const auto nameOf = [&](const KernSide& side) {
        return rules.groups.contains(side.name) && !groups.contains(side.name)
                   ? QString()
                   : nameOfSide(side, names);
    };
    QMap<QString, QVariantMap> byFirst;
    for (const auto& [pair, amount] : rules.kerning.in(direction).asKeyValueRange()) {
        if (!nameOf(pair.first).isEmpty() && !nameOf(pair.second).isEmpty())
            byFirst[nameOf(pair.first)][nameOf(pair.second)] = amount;
    }
    QVariantMap map;
    for (const auto& [first, seconds] : byFirst.asKeyValueRange())
        map[first] = seconds;
    return map;
}

/// A file that says what the imported one did has its bytes.
QMap<QString, QByteArray> filesOfProject(const Font& font, const UfoNames& names)
{
    const Rules& rules = font.info().rules;
    const QMap<QString, QByteArray>& imported = font.info().ufoFiles;
    const QString text = featureText(font, [&](GlyphId id) { return names[id]; });
    const bool isAsImported = rules.features.isImported && text == rules.features.text &&
                              imported.contains(ufoFeaturesFile);
    QMap<QString, QByteArray> files{
        {ufoFeaturesFile, isAsImported ? imported[ufoFeaturesFile] : text.toUtf8()}};
    for (const auto& [file, map] :
         {std::pair(ufoGroupsFile, mapOfGroups(rules, names)),
          std::pair(ufoKerningFile, mapOfPairs(rules, TextDirection::Horizontal, names))})
        files[file] = map == mapInFile(imported, file)            ? imported[file]
                      : map.isEmpty() && !imported.contains(file) ? QByteArray()
                                                                  : plistFile(map);
    return files;
}

/// Gives the files that were edited in the folder the glyphs' present names. What only the folder
/// has could not be brought back, so no pair of it is dropped.
void renameEdited(QMap<QString, QByteArray>& files, const QStringList& edited,
                  const Renaming& renaming)
{
    if (const QString text = QString::fromUtf8(files[ufoFeaturesFile]);
        edited.contains(ufoFeaturesFile)) {
        // A file that is not UTF-8 keeps its bytes as long as nothing in it changes.
        if (const QString renamed = renamedFeatures(text, renaming); renamed != text)
            files[ufoFeaturesFile] = renamed.toUtf8();
    }
    const auto renamingOf = [&](const char* file) {
        return edited.contains(file) ? withoutLosses(renaming) : Renaming();
    };
    const UfoKerning before{mapInFile(files, ufoGroupsFile), mapInFile(files, ufoKerningFile)};
    const UfoKerning after = KerningRenamer(before.groups, renamingOf(ufoKerningFile))
                                 .renamed(before.pairs, renamingOf(ufoGroupsFile));
    if (after.groups != before.groups)
        files[ufoGroupsFile] = plistFile(after.groups);
    if (after.pairs != before.pairs)
        files[ufoKerningFile] = plistFile(after.pairs);
}

} // namespace

Rules rulesOfUfoFiles(const QMap<QString, QByteArray>& files, const UfoIds& ids,
                      const QVariantMap& lib)
{
    Rules rules;
    takeImportedFeatures(rules, QString::fromUtf8(files[ufoFeaturesFile]), ids);
    const QVariantMap groups = mapInFile(files, ufoGroupsFile);
    const UfoKerning kerning =
        KerningRenamer(groups, {}).renamed(mapInFile(files, ufoKerningFile), {});
    QMap<QString, QList<KernSide>> members;
    for (const auto& [name, list] : kerning.groups.asKeyValueRange()) {
        QList<KernSide>& group = members[name];
        for (const QString& member : list.toStringList())
            group << sideNamed(member, ids, rules);
    }
    rules.groups = members;
    rules.kerning = {pairsOfMap(kerning.pairs, ids, rules),
                     pairsOfMap(lib[ufoFontKey].toMap()[verticalKerningKey].toMap(), ids, rules)};
    for (const QVariantMap classes = lib[ufoClassesKey].toMap();
         const auto& [name, key] : classes.asKeyValueRange()) {
        if (const qsizetype number = classKeys.indexOf(key.toString());
            number > 0 && ids.contains(name)) {
            rules.classes[ids[name]] = static_cast<GlyphClass>(number);
            rules.reserve(ids[name]);
        }
    }
    return rules;
}

UfoRules ufoRulesOf(const Font& font, const UfoNames& names, const UfoFolder& old)
{
    const QVariantMap written =
        old.plist("lib.plist").toMap()[ufoFontKey].toMap()[ufoRuleDigestsKey].toMap();
    const Rules& own = font.info().rules;
    UfoRules rules{filesOfProject(font, names)};
    QStringList edited;
    QVariantMap digests;
    for (auto [file, bytes] : rules.files.asKeyValueRange()) {
        const QString imported = digestOfRules(font.info().ufoFiles[file]);
        const QString wanted = digestOfRules(bytes);
        const QByteArray there = !old.has(file)            ? bytes
                                 : file == ufoFeaturesFile ? withoutOwnFeatures(old.read(file))
                                                           : old.read(file);
        const QString digest = digestOfRules(there);
        const bool saysNothing =
            there.trimmed().isEmpty() ||
            (file != ufoFeaturesFile && mapInFile({{file, there}}, file).isEmpty());
        if (digest == wanted || (saysNothing && bytes.isEmpty())) {
            bytes = there;
        } else if (digest != imported && digest != written[file] &&
                   !(saysNothing && font.info().ufoFiles[file].isEmpty())) {
            if (wanted != imported)
                rules.notices << Message::tr(
                                     "“%1” was edited in the folder, and stays as it is there. "
                                     "The project’s version was not written.")
                                     .arg(file);
            edited << file;
            bytes = there;
            continue;
        } else if (bytes.isEmpty() && file != ufoFeaturesFile) {
            bytes = plistFile(QVariantMap());
        }
        if (wanted != imported)
            digests[file] = digestOfRules(bytes);
    }
    if (!edited.isEmpty())
        renameEdited(rules.files, edited, renamingSinceFolder(font, names, old));
    if (!digests.isEmpty())
        rules.own[ufoRuleDigestsKey] = digests;
    if (const QVariantMap pairs = mapOfPairs(own, TextDirection::Vertical, names); !pairs.isEmpty())
        rules.own[verticalKerningKey] = pairs;
    for (const auto& [id, kind] : own.classes.asKeyValueRange()) {
        if (names.contains(id))
            rules.classes[names[id]] = classKeys.at(static_cast<int>(kind));
    }
    return rules;
}

QByteArray ownFeatureLines(const Font& font, const UfoNames& names, const QByteArray& features)
{
    const QString text = QString::fromUtf8(features);
    QString lines;
    if (const auto forms = verticalForms(font); !forms.empty() && !hasFeature(text, "vert")) {
        lines = "feature vert {\n";
        for (const auto& [upright, form] : forms)
            lines += QString("    sub \\%1 by \\%2;\n").arg(names[upright], names[form]);
        lines += "} vert;\n";
    }
    if (!font.info().rules.kerning.vertical.isEmpty() && !hasFeature(text, "vkrn"))
        lines += AutomaticFeatures({{font}}, font.glyphIds(), [&](GlyphId id) {
                     return '\\' + names[id];
                 }).kerning(TextDirection::Vertical);
    return lines.isEmpty() ? QByteArray() : ufoFeaturesStart + lines.toUtf8() + ufoFeaturesEnd;
}

} // namespace zigen
