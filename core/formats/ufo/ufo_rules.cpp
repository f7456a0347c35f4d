#include "core/formats/ufo/ufo_rules.h"

#include "core/formats/ufo/feature_text.h"
#include "core/formats/ufo/plist.h"

#include <QCryptographicHash>

namespace zigen {
namespace {

const QString groupsFile = "groups.plist";
const QString kerningFile = "kerning.plist";
const QString featuresFile = "features.fea";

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
    const QMap<QString, QByteArray>& files = font.info().ufoFiles;
    if (files.contains(ufoOriginalNames)) {
        const QStringList originals = QString::fromUtf8(files[ufoOriginalNames]).split('\n');
        for (int i = 0; i < originals.size(); ++i)
            renaming[originals[i]] = names.value(ImportedLayout::idOf(i));
    } else {
        // Projects from before format 5 did not record them.
        for (const auto& [id, name] : names.asKeyValueRange())
            renaming[font.identity(id).name] = name;
    }
    renaming.remove({});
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

struct Kerning {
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

    Kerning renamed(const QVariantMap& pairs, const Renaming& ofMembers)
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
    Kerning result_;
};

} // namespace

UfoRules ufoRulesOf(const Font& font, const UfoNames& names, const UfoFolder& old)
{
    const QVariantMap written =
        old.plist("lib.plist").toMap()[ufoFontKey].toMap()[ufoRuleDigestsKey].toMap();
    UfoRules rules;
    QSet<QString> edited;
    for (const QString& file : {groupsFile, kerningFile, featuresFile}) {
        const QByteArray own = font.info().ufoFiles.value(file);
        const QByteArray there = !old.has(file)         ? own
                                 : file == featuresFile ? withoutOwnFeatures(old.read(file))
                                                        : old.read(file);
        const QString digest = digestOfRules(there);
        if (digest != digestOfRules(own) && (digest != written[file] || own.isEmpty()))
            edited.insert(file);
        rules.files[file] = edited.contains(file) ? there : own;
    }
    rules.files.removeIf(
        [](QMap<QString, QByteArray>::iterator entry) { return entry->isEmpty(); });
    if (rules.files.isEmpty())
        return rules;

    const Renaming imported = renamingSinceImport(font, names);
    const Renaming ofFolder = edited.isEmpty() ? Renaming() : renamingSinceFolder(font, names, old);
    if (rules.files.contains(featuresFile))
        rules.files[featuresFile] = renamedFeatures(
            rules.files[featuresFile], edited.contains(featuresFile) ? ofFolder : imported);

    // What only the folder has could not be brought back, so none of it is dropped.
    const auto renamingOf = [&](const QString& file) {
        return edited.contains(file) ? withoutLosses(ofFolder) : imported;
    };
    const auto parsed = [&](const QString& file) {
        return rules.files.contains(file)
                   ? parsePlist(rules.files[file], old.shownName(file)).toMap()
                   : QVariantMap();
    };
    const Kerning before{parsed(groupsFile), parsed(kerningFile)};
    const Kerning after = KerningRenamer(before.groups, renamingOf(kerningFile))
                              .renamed(before.pairs, edited.contains(kerningFile)
                                                         ? withoutLosses(renamingOf(groupsFile))
                                                         : renamingOf(groupsFile));
    if (after.groups != before.groups)
        rules.files[groupsFile] = plistFile(after.groups);
    if (after.pairs != before.pairs)
        rules.files[kerningFile] = plistFile(after.pairs);
    for (const auto& [file, bytes] : rules.files.asKeyValueRange()) {
        if (!edited.contains(file) && bytes != font.info().ufoFiles[file])
            rules.digests[file] = digestOfRules(bytes);
    }
    return rules;
}

} // namespace zigen
