#include "core/formats/features/compiled_rules.h"

#include "core/formats/features/automatic_features.h"
#include "core/formats/features/feature_compiler.h"
#include "core/formats/features/feature_text.h"
#include "core/formats/layout/font_layout.h"

#include <QRegularExpression>

namespace zigen {
namespace {

constexpr int firstFreeNameId = 256;
constexpr qsizetype mostIndices = 0xFFFF;

class RuleCompiler {
public:
    RuleCompiler(const Font& font, bool withText) : result_{font}, font_(font)
    {
        if (withText)
            readText();
    }

    /// Adds the features that kerning and anchors give to `glyphs`.
    void addAutomatic(std::vector<RuleMaster> masters, std::vector<GlyphId> glyphs)
    {
        for (size_t axis = 0; masters.size() > 1 && axis < masters[0].place.size(); ++axis)
            request_.axes << featureAxisName(axis);
        const AutomaticFeatures made(std::move(masters), std::move(glyphs),
                                     [this](GlyphId id) { return '\\' + nameOf(id); });
        const QString marks =
            unlessWritten("mark", made.marksOnBases()) + unlessWritten("mkmk", made.marksOnMarks());
        automatic_ = unlessWritten("kern", made.kerning(TextDirection::Horizontal)) +
                     unlessWritten("vkrn", made.kerning(TextDirection::Vertical)) +
                     unlessWritten("curs", made.joins()) +
                     (marks.isEmpty() ? marks : made.markClasses() + marks);
        if (!text_.contains(QRegularExpression(R"(\btable\s+GDEF\b)")))
            automatic_ += made.definitions();
    }

    /// The tables will know these too, in their order.
    void include(const std::vector<GlyphId>& glyphs) { unnamed_ = glyphs; }

    CompiledRules compile(Progress& progress)
    {
        if (automatic_.isEmpty() && text_.trimmed().isEmpty())
            return result_;
        const QList<GlyphId> order = indexGlyphs();
        // On the first line, so that no other moves.
        request_.text = scriptsLackedBy(text_).replace('\n', ' ') + text_ + '\n' + automatic_;
        FontInfo info = font_.info();
        for (const auto& entry : info.names) {
            if (static_cast<int>(entry.first.first) >= firstFreeNameId)
                request_.nameIds << static_cast<int>(entry.first.first);
        }
        QMap<QByteArray, QByteArray> tables = takeImported(order);
        CompiledFeatures compiled = compileFeatures(request_, progress);
        tables.insert(compiled.tables);
        info.layout = {tables,
                       static_cast<int>(request_.glyphs.size()),
                       std::max(info.layout.longestContext, compiled.longestContext),
                       {},
                       order};
        compiled.names.merge(info.names);
        info.names = std::move(compiled.names);
        info.rules = {};
        // Features that spell out the vertical forms may have another use for one.
        for (const QString& name : hasFeature(text_, "vert") ? verticalNames_ : QStringList())
            info.idleVerticalForms << name;
        if (!compiled.ignored.isEmpty())
            result_.notices << Message::tr(
                                   "Font Info decides these tables, and not the features: %1.")
                                   .arg(compiled.ignored.join(", "));
        result_.font.setInfo(std::move(info));
        return result_;
    }

private:
    void readText()
    {
        const FeatureFile& file = font_.info().rules.features;
        QStringList unread;
        text_ = withIncludes(featureText(font_), [&](const QString& name, int line) {
            if (!file.isImported)
                throw FeatureFault(
                    line,
                    Message::tr("“%1” is not in the project. Paste its text here.").arg(name));
            unread << name;
            return QString();
        });
        if (!unread.isEmpty())
            result_.notices << (result_.lack =
                                    Message::tr(
                                        "The features include files that were not read: %1.")
                                        .arg(abbreviatedList(unread)));
        QHash<QString, QString> spellings;
        const auto spell = [&](const QString& name, const QString& spare) {
            const bool isAscii =
                std::ranges::all_of(name, [](QChar c) { return c.unicode() < 0x80; });
            return isAscii ? name : spellings[name] = spare;
        };
        QSet<QString> known;
        for (const auto named = glyphsOfFeatures(font_, text_);
             const auto& [id, name] : named.asKeyValueRange()) {
            names_[id] = spell(name, spareName(id));
            known.insert(name);
            if (isVerticalFormName(name))
                verticalNames_ << name;
        }
        const QSet<QString> excused(file.strangers.begin(), file.strangers.end());
        QStringList absent;
        for (const QString& name :
             glyphNamesIn(text_, [&](const QString& word) { return known.contains(word); })) {
            if (known.contains(name))
                continue;
            // Any other is a fault, which feaLib reports at its line.
            const QString spelled = spell(name, productionName(name));
            request_.meant[spelled] = name;
            if (excused.contains(name)) {
                absent << name;
                strangers_ << spelled;
            }
        }
        if (!absent.isEmpty())
            result_.notices << Message::tr(
                                   "Left out: the rules for glyphs that the font lacks: %1.")
                                   .arg(abbreviatedList(absent));
        request_.replaced = replacedFeatures(font_, text_);
        if (!request_.replaced.isEmpty())
            result_.notices << Message::tr(
                                   "The features take the place of these imported ones: %1.")
                                   .arg(request_.replaced.join(", "));
        text_ = respelledFeatures(text_, spellings);
    }

    static QString spareName(GlyphId id)
    {
        return QString("zigen.glyph%1").arg(static_cast<int>(id));
    }

    const QString& nameOf(GlyphId id)
    {
        return names_.try_emplace(id, spareName(id)).first->second;
    }

    /// As in other tools, a feature that is written out is all there is, unless it has this mark.
    QString unlessWritten(const QString& tag, const QString& made)
    {
        bool isWritten = false;
        for (const FeatureBlock& block :
             made.isEmpty() ? std::vector<FeatureBlock>() : featureBlocks(text_)) {
            if (block.tag == tag &&
                text_.mid(block.from, block.to - block.from).contains("# Automatic Code"))
                return made;
            isWritten = isWritten || block.tag == tag;
        }
        if (isWritten)
            result_.notices
                << Message::tr("The features have a “%1” of their own, so kerning and anchors add "
                               "nothing to it. Put the line “# Automatic Code” in it to have both.")
                       .arg(tag);
        return isWritten ? QString() : made;
    }

    /// The glyphs that the imported tables know have the lowest ids, and so the first indices.
    QList<GlyphId> indexGlyphs()
    {
        for (const GlyphId id : unnamed_)
            nameOf(id);
        QList<GlyphId> order;
        request_.glyphs = QStringList{"zigen.first"};
        const auto notdef = font_.findByName(notdefName);
        for (const auto& [id, name] : names_) {
            if (id == notdef) {
                request_.glyphs[0] = name;
            } else {
                order << id;
                request_.glyphs << name;
            }
        }
        request_.glyphs << strangers_;
        request_.glyphs.removeDuplicates();
        if (request_.glyphs.size() > mostIndices)
            throw Error(Message::tr("The rules are for %L1 glyphs, and a font can have %L2.")
                            .arg(request_.glyphs.size())
                            .arg(mostIndices));
        return order;
    }

    /// Cuts the imported tables down to `order`. Returns those that feaLib need not see.
    QMap<QByteArray, QByteArray> takeImported(const QList<GlyphId>& order)
    {
        if (unnamed_.empty() || font_.info().layout.tables.isEmpty())
            return {};
        QMap<QByteArray, QByteArray> tables(
            importedTables(font_, {order.begin(), order.end()}, result_.notices));
        for (const QByteArray tag : {"GSUB", "GPOS", "GDEF"}) {
            if (tables.contains(tag))
                request_.imported[tag] = tables.take(tag);
        }
        return tables;
    }

    CompiledRules result_;
    const Font font_;
    FeatureRequest request_;
    QString text_;
    QString automatic_;
    std::map<GlyphId, QString> names_;
    std::vector<GlyphId> unnamed_;
    QStringList strangers_;
    QStringList verticalNames_;
};

CompiledRules compileRules(const Font& font, const std::vector<RuleMaster>& masters,
                           const std::vector<GlyphId>& glyphs, RuleUse use, Progress& progress)
{
    if (font.info().layout.order)
        return {font};
    std::vector<GlyphId> reached = withAllSubstitutes(font, glyphs, Features::All, progress);
    const auto attempt = [&](bool withText) {
        RuleCompiler compiler(font, withText);
        compiler.addAutomatic(masters, reached);
        if (use == RuleUse::Export || !font.info().layout.tables.isEmpty())
            compiler.include(reached);
        return compiler.compile(progress);
    };
    const auto lacking = [](CompiledRules rules, const Error& cause) {
        rules.lack = cause.message();
        rules.notices << Message::tr("The font lacks some of its rules. %1").arg(rules.lack);
        return rules;
    };
    try {
        try {
            return attempt(true);
        } catch (const FeatureFault& fault) {
            if (use == RuleUse::Export && !font.info().rules.features.isImported)
                throw;
            return lacking(attempt(false), fault);
        }
    } catch (const MissingCompiler& missing) {
        return lacking({font}, missing);
    }
}

/// Whether their GDEF has a store of deltas. There is room for only one.
bool importedRulesVary(const FontInfo& info)
{
    constexpr qsizetype storeField = 14;
    const QByteArray gdef = info.layout.tables.value("GDEF");
    return !info.layout.tables.contains("fvar") && gdef.mid(2, 2) >= QByteArray("\0\3", 2) &&
           gdef.mid(storeField, 4) != QByteArray(4, '\0');
}

} // namespace

CompiledRules withCompiledRules(const Font& font, const std::vector<GlyphId>& glyphs, RuleUse use,
                                Progress& progress)
{
    return compileRules(font, {{font}}, glyphs, use, progress);
}

CompiledRules withVariedRules(const Font& font, const Family& family,
                              const std::vector<GlyphId>& glyphs, Progress& progress)
{
    std::vector<RuleMaster> masters;
    for (const Master& master : family.space().masters) {
        if (!master.isPartial)
            masters.push_back({family.font(master.id), family.space().normalized(master.place)});
    }
    const bool isHeld = importedRulesVary(font.info());
    masters.resize(isHeld ? 1 : masters.size(), masters[0]);
    CompiledRules rules = compileRules(font, masters, glyphs, RuleUse::Export, progress);
    if (isHeld && rules.font.info().layout.order)
        rules.notices << Message::tr("The imported kerning and anchors vary, so your own are those "
                                     "of the default master throughout.");
    return rules;
}

std::vector<GlyphId> withAllSubstitutes(const Font& font, const std::vector<GlyphId>& glyphs,
                                        Features features, Progress& progress)
{
    std::vector<GlyphId> reached = withSubstitutes(font, glyphs, features);
    const QMap<GlyphId, QString>& named = font.info().rules.features.names;
    if (std::all_of(named.keyBegin(), named.keyEnd(), [&](GlyphId id) {
            return !font.contains(id) || std::ranges::binary_search(reached, id);
        }))
        return reached;
    try {
        const Font own = withCompiledText(font, progress).font;
        for (size_t count = 0; std::exchange(count, reached.size()) != reached.size();)
            reached = withSubstitutes(font, withSubstitutes(own, reached, features), features);
    } catch (const Cancelled&) {
        throw;
    } catch (const Error&) {
        // Whoever compiles the font reports it.
    }
    return reached;
}

CompiledRules withCompiledText(const Font& font, Progress& progress)
{
    return RuleCompiler(font, true).compile(progress);
}

} // namespace zigen
