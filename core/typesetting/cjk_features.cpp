#include "core/typesetting/cjk_features.h"

#include "core/formats/features/compiled_rules.h"
#include "core/formats/features/feature_file.h"
#include "core/formats/features/feature_text.h"
#include "core/formats/layout/font_layout.h"
#include "core/formats/layout/layout_survey.h"
#include "core/model/inclusion.h"
#include "core/typesetting/spacing.h"
#include "core/typesetting/vertical_forms.h"

namespace zigen {
namespace {

constexpr std::u32string_view openingMarks = U"〈《「『【〔〖〘〚〝（［｛｟‘“";
constexpr std::u32string_view closingMarks = U"〉》」』】〕〗〙〛〞〟）］｝｠’”、。，．：；・·";
/// They have a half to spare only where they are set to one side, as in mainland China.
constexpr std::u32string_view endMarks = U"！？";
constexpr auto proportionalRanges = std::to_array<std::pair<char32_t, char32_t>>({{U'々', U'〇'},
                                                                                  {U'ぁ', U'ゖ'},
                                                                                  {U'ゝ', U'ゟ'},
                                                                                  {U'ァ', U'ヺ'},
                                                                                  {U'ー', U'ヿ'},
                                                                                  {U'ㇰ', U'ㇿ'},
                                                                                  {U'０', U'９'},
                                                                                  {U'Ａ', U'Ｚ'},
                                                                                  {U'ａ', U'ｚ'}});

/// How far ink may reach beyond the half that is kept.
constexpr Ems halfOverhang{0.01};
/// A proportional bearing is this share of the full-width one, and so much more. These fit the kana
/// of professional Song and Gothic fonts to about 3% of the em.
constexpr double keptBearingShare = 0.4;
constexpr Ems addedBearing{0.02};
/// A smaller change is not worth a rule.
constexpr Ems leastTrim{0.01};

/// Which half of the em a mark's ink is in, along the line.
enum class Half { First, Middle, Second };

std::u32string allMarks()
{
    return std::u32string(openingMarks).append(closingMarks).append(endMarks);
}

class FeatureGenerator {
public:
    FeatureGenerator(const Font& font, Progress& progress)
        : font_(font), progress_(progress), forms_(allVerticalForms(font, progress))
    {
        for (const auto& entry : forms_)
            verticals_.insert(entry.second);
    }

    /// Empty if it has no rule.
    QString bodyOf(const QString& tag) const
    {
        const auto direction =
            tag.startsWith('v') ? TextDirection::Vertical : TextDirection::Horizontal;
        if (tag == "vert")
            return substitutions();
        if (tag == "chws" || tag == "vchw")
            return contextualHalves(tag, direction);
        QString body = halves(direction);
        if (tag == "palt" || tag == "vpal")
            body += proportions(direction);
        return body;
    }

private:
    QString nameOf(GlyphId id) const { return escaped(featureNameOf(font_.identity(id))); }

    QString classOf(const std::set<GlyphId>& glyphs) const
    {
        constexpr int namesInLine = 8;
        QString text;
        for (int count = 0; const GlyphId id : glyphs) {
            text += (count == 0 ? "" : count % namesInLine == 0 ? "\n        " : " ") + nameOf(id);
            ++count;
        }
        return '[' + text + ']';
    }

    bool isExported(GlyphId id) const
    {
        return font_.identity(id).inclusion != Inclusion::Never && !isUndrawn(font_, id);
    }

    /// The full-width glyphs that these characters can become in a line of that direction.
    std::set<GlyphId> glyphsOf(std::u32string_view characters, TextDirection direction) const
    {
        std::set<GlyphId> all;
        for (const char32_t code : characters) {
            if (const auto id = font_.findByCodePoint(code))
                all.insert(*id);
        }
        std::set<GlyphId> glyphs;
        for (const GlyphId id :
             withAllSubstitutes(font_, {all.begin(), all.end()}, Features::All, progress_)) {
            const bool isVertical = direction == TextDirection::Vertical;
            const GlyphPtr glyph = font_.glyph(id);
            const bool isOtherCharacter =
                glyph->isEncoded() && !all.contains(id) && !verticals_.contains(id);
            if (isExported(id) && !isOtherCharacter &&
                glyph->advanceWidth == font_.info().unitsPerEm &&
                advanceOf(*glyph, direction) == font_.info().unitsPerEm &&
                (isVertical ? !forms_.contains(id) : all.contains(id) || !verticals_.contains(id)))
                glyphs.insert(id);
        }
        return glyphs;
    }

    std::map<Half, std::set<GlyphId>> byHalf(std::u32string_view characters,
                                             TextDirection direction) const
    {
        const double em = font_.info().unitsPerEm;
        const double overhang = halfOverhang * font_.info().em();
        std::map<Half, std::set<GlyphId>> classes;
        for (const GlyphId id : glyphsOf(characters, direction)) {
            const auto white = bearingsOf(font_, id, direction);
            if (!white)
                continue;
            if (white->after + overhang >= em / 2)
                classes[Half::First].insert(id);
            else if (white->before + overhang >= em / 2)
                classes[Half::Second].insert(id);
            else if (std::min(white->before, white->after) + overhang >= em / 4)
                classes[Half::Middle].insert(id);
        }
        return classes;
    }

    static QString trimText(Bearings trim, TextDirection direction)
    {
        const long before = std::lround(trim.before);
        const long both = before + std::lround(trim.after);
        return direction == TextDirection::Vertical
                   ? QString("<0 %1 0 %2>").arg(before).arg(-both)
                   : QString("<%1 0 %2 0>").arg(-before).arg(-both);
    }

    QString halfText(Half kept, TextDirection direction) const
    {
        const double half = std::round(font_.info().unitsPerEm / 2.0);
        const double before = kept == Half::First    ? 0
                              : kept == Half::Middle ? std::round(half / 2)
                                                     : half;
        return trimText({before, half - before}, direction);
    }

    QString substitutions() const
    {
        // The imported ones may differ by language, so they stay as they are.
        const ImportedLayout& layout = font_.info().layout;
        const bool adds = tagsOfLayout(layout).features.contains("vert");
        const std::map<GlyphId, GlyphId> imported =
            adds ? verticalForms(font_) : std::map<GlyphId, GlyphId>();
        QString body;
        for (const auto& [upright, form] : forms_) {
            if (isExported(upright) && isExported(form) &&
                !(imported.contains(upright) && layout.knows(form)))
                body += "    sub " + nameOf(upright) + " by " + nameOf(form) + ";\n";
        }
        return adds && !body.isEmpty() ? QString("    ") + addingMark + '\n' + body : body;
    }

    QString halves(TextDirection direction) const
    {
        QString body;
        for (const auto& [half, glyphs] : byHalf(allMarks(), direction))
            body += "    pos " + classOf(glyphs) + ' ' + halfText(half, direction) + ";\n";
        return body;
    }

    QString proportions(TextDirection direction) const
    {
        std::u32string characters;
        for (const auto& [first, last] : proportionalRanges) {
            for (char32_t code = first; code <= last; ++code)
                characters += code;
        }
        const Em em = font_.info().em();
        const auto trimOf = [&](double white) {
            return std::max(0.0, white * (1 - keptBearingShare) - addedBearing * em);
        };
        const std::set<GlyphId> marks = glyphsOf(allMarks(), direction);
        QString body;
        for (const GlyphId id : glyphsOf(characters, direction)) {
            const Bearings white = bearingsOf(font_, id, direction).value_or(Bearings());
            const Bearings trim{trimOf(white.before), trimOf(white.after)};
            if (trim.before + trim.after >= leastTrim * em && !marks.contains(id))
                body += "    pos " + nameOf(id) + ' ' + trimText(trim, direction) + ";\n";
        }
        return body;
    }

    /// Between two marks, one blank half is enough. As in CSS, an opening one gives up its own.
    QString contextualHalves(const QString& tag, TextDirection direction) const
    {
        auto classes = byHalf(closingMarks, direction);
        auto opening = byHalf(openingMarks, direction);
        classes[Half::Second] = opening[Half::Second];
        classes[Half::Middle].merge(opening[Half::Middle]);
        classes[Half::First].merge(byHalf(endMarks, direction)[Half::First]);
        if (const auto space = font_.findByCodePoint(0x3000))
            classes[Half::Middle].insert(*space);
        QString text;
        QStringList all;
        for (const auto& [half, name] :
             {std::pair(Half::First, "closing"), std::pair(Half::Middle, "middle"),
              std::pair(Half::Second, "opening")}) {
            if (!classes[half].empty())
                text += "    " + all.emplace_back('@' + tag + '_' + name) + " = " +
                        classOf(classes[half]) + ";\n";
        }
        QString rules;
        if (!classes[Half::First].empty())
            rules += "    pos " + all.first() + "' " + halfText(Half::First, direction) + " [" +
                     all.first(all.size() - (classes[Half::Second].empty() ? 0 : 1)).join(' ') +
                     "];\n";
        if (!classes[Half::Second].empty())
            rules += "    pos [" + all.join(' ') + "] " + all.last() + "' " +
                     halfText(Half::Second, direction) + ";\n";
        return rules.isEmpty() ? rules : text + rules;
    }

    const Font& font_;
    Progress& progress_;
    std::map<GlyphId, GlyphId> forms_;
    std::set<GlyphId> verticals_;
};

} // namespace

QStringList cjkFeatureTags()
{
    return {"vert", "halt", "vhal", "palt", "vpal", "chws", "vchw"};
}

QString cjkFeatureTitle(const QString& tag)
{
    return QStringList{Message::tr("Vertical forms"),
                       Message::tr("Half-width punctuation"),
                       Message::tr("Half-height punctuation, in vertical text"),
                       Message::tr("Proportional widths for kana and punctuation"),
                       Message::tr("Proportional heights, in vertical text"),
                       Message::tr("Less space between two punctuation marks"),
                       Message::tr("Less space between two marks, in vertical text")}
        .value(cjkFeatureTags().indexOf(tag));
}

void generateFeatures(Font& font, const QStringList& tags, Notices& notices, Progress& progress)
{
    const FeatureGenerator generator(font, progress);
    QMap<QString, QString> blocks;
    QStringList empty;
    for (const QString& tag : tags) {
        if (const QString body = generator.bodyOf(tag); body.isEmpty())
            empty << tag;
        else
            blocks[tag] = "feature " + tag + " {\n" + body + "} " + tag + ';';
    }
    if (!empty.isEmpty())
        notices << Message::tr("Not written, since no glyph needs a new rule in them: %1.")
                       .arg(empty.join(", "));
    setFeatures(font, withFeatureBlocks(featureText(font), blocks));
}

} // namespace zigen
