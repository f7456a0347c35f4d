#include "core/formats/features/feature_file.h"

#include "core/base/files.h"
#include "core/base/text_file.h"
#include "core/formats/features/feature_renaming.h"
#include "core/formats/features/feature_text.h"
#include "core/formats/layout/layout_survey.h"

#include <QDir>
#include <QRegularExpression>

namespace zigen {
namespace {

/// Counting each time that one is included.
constexpr int mostIncludedFiles = 500;

class Includer {
public:
    Includer(const QString& folder, QStringList starts, QStringList& unread)
        : root_(QDir(QFileInfo(folder).canonicalFilePath()).filePath("_").chopped(1)),
          starts_(std::move(starts)), unread_(unread)
    {
    }

    QString expanded(const QString& text)
    {
        return withIncludes(text, [this](const QString& name, int) { return included(name); });
    }

private:
    std::optional<QString> included(const QString& name)
    {
        for (const QString& start : starts_) {
            const QFileInfo file(QFileInfo(QDir(start).filePath(name)).canonicalFilePath());
            if (!file.filePath().startsWith(root_) || !file.isFile())
                continue;
            bytes_ += file.size();
            if (++files_ > mostIncludedFiles || bytes_ > largestTextFile)
                throw Error(Message::tr("The features include “%1” without end, or too many files.")
                                .arg(name));
            return expanded(readLines(file.filePath(), "UTF-8").join('\n')) + '\n';
        }
        unread_ << name;
        return std::nullopt;
    }

    QString root_;
    QStringList starts_;
    QStringList& unread_;
    int files_ = 0;
    qint64 bytes_ = 0;
};

void reserveNamed(Rules& rules)
{
    if (!rules.features.names.isEmpty())
        rules.reserve(rules.features.names.lastKey());
}

} // namespace

FeatureFault::FeatureFault(int line, const QString& cause)
    : Error(line > 0 ? Message::tr("Line %1 of the features: %2").arg(line).arg(cause)
                     : Message::tr("The features cannot be compiled: %1").arg(cause)),
      line_(line)
{
}

QString featureNameOf(const GlyphIdentity& glyph)
{
    static const QRegularExpression plain(R"(^(?![\d-])(?:[\w.+*:^~-]|[^\x00-\x7F])+$)");
    if (glyph.name.contains(plain) && !glyph.name[0].isDigit())
        return glyph.name;
    return '_' + productionName(glyph.name);
}

QString featureText(const Font& font, const std::function<QString(GlyphId)>& nameOf)
{
    const FeatureFile& file = font.info().rules.features;
    Renaming renaming;
    bool isChanged = false;
    for (const auto& [id, name] : file.names.asKeyValueRange()) {
        const QString& now = renaming[name] = !font.contains(id) ? QString()
                                              : nameOf           ? nameOf(id)
                                                                 : featureNameOf(font.identity(id));
        isChanged = isChanged || now != name;
    }
    return isChanged ? renamedFeatures(file.text, renaming) : file.text;
}

QMap<GlyphId, QString> glyphsOfFeatures(const Font& font, const QString& text)
{
    std::optional<QHash<QString, GlyphId>> spelledOut;
    const auto find = [&](const QString& name) -> std::optional<GlyphId> {
        if (const auto id = font.findByName(name); id || !name.startsWith('_'))
            return id;
        if (!spelledOut) {
            spelledOut.emplace();
            for (const GlyphId id : font.glyphIds())
                spelledOut->insert(featureNameOf(font.identity(id)), id);
        }
        return spelledOut->contains(name) ? std::optional(spelledOut->value(name)) : std::nullopt;
    };
    QMap<GlyphId, QString> names;
    for (const QString& name :
         glyphNamesIn(text, [&](const QString& word) { return find(word).has_value(); })) {
        if (const auto id = find(name))
            names[*id] = name;
    }
    return names;
}

void setFeatures(Font& font, const QString& text)
{
    if (text == font.info().rules.features.text &&
        glyphsOfFeatures(font, text) == font.info().rules.features.names)
        return;
    FontInfo info = font.info();
    FeatureFile& file = info.rules.features;
    file = {text, glyphsOfFeatures(font, text), text.isEmpty() ? QStringList() : file.strangers};
    reserveNamed(info.rules);
    font.setInfo(std::move(info));
}

void takeImportedFeatures(Rules& rules, const QString& text, const QHash<QString, GlyphId>& ids)
{
    if (text.trimmed().isEmpty())
        return;
    rules.features = {text, {}, {}, true};
    for (const QString& name :
         glyphNamesIn(text, [&](const QString& word) { return ids.contains(word); })) {
        if (ids.contains(name))
            rules.features.names[ids[name]] = name;
        else
            rules.features.strangers << name;
    }
    reserveNamed(rules);
}

QString withFeatureBlocks(QString text, const QMap<QString, QString>& blocks)
{
    const std::vector<FeatureBlock> old = featureBlocks(text);
    for (auto each = old.rbegin(); each != old.rend(); ++each) {
        const bool isFirst =
            std::ranges::find(old, each->tag, &FeatureBlock::tag)->from == each->from;
        if (blocks.contains(each->tag))
            text.replace(each->from, each->to - each->from,
                         isFirst ? blocks[each->tag] : QString());
    }
    for (const auto& [tag, block] : blocks.asKeyValueRange()) {
        if (std::ranges::count(old, tag, &FeatureBlock::tag) == 0)
            text += (text.isEmpty() ? "" : text.endsWith('\n') ? "\n" : "\n\n") + block + '\n';
    }
    return text;
}

QString withFilesIncluded(const QString& text, const QString& folder, const QStringList& starts,
                          QStringList& unread)
{
    return Includer(folder, starts, unread).expanded(text);
}

QString readFeatureFile(const QString& path, const QString& encoding)
{
    const QString folder = QFileInfo(path).absolutePath();
    QStringList unread;
    const QString text =
        withFilesIncluded(readLines(path, encoding).join('\n'), folder, {folder}, unread);
    if (!unread.isEmpty())
        throw Error(Message::tr("“%1” includes “%2”, which is not a file in its folder.")
                        .arg(path, unread.first()));
    return text.isEmpty() || text.endsWith('\n') ? text : text + '\n';
}

QStringList replacedFeatures(const Font& font, const QString& text)
{
    QStringList tags = tagsOfLayout(font.info().layout).features;
    const std::vector<FeatureBlock> blocks = featureBlocks(text);
    tags.removeIf([&](const QString& tag) {
        return std::ranges::none_of(blocks, [&](const FeatureBlock& block) {
            return block.tag == tag &&
                   !text.mid(block.from, block.to - block.from).contains(addingMark);
        });
    });
    return tags;
}

} // namespace zigen
