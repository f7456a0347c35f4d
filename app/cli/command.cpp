#include "app/cli/command.h"

#include "app/cli/console.h"
#include "core/analysis/analysis_choices.h"
#include "core/han/character_list.h"
#include "core/han/character_set.h"
#include "core/model/character_choice.h"

namespace zigen::cli {

int Arguments::number(const QString& option, int least, int most) const
{
    bool isNumber = false;
    const int found = value(option).toInt(&isNumber);
    if (!isNumber || found < least || found > most) {
        throw UsageError(
            Text::tr("--%1 takes a whole number from %2 to %3, not “%4”.")
                .arg(option, QString::number(least), QString::number(most), value(option)));
    }
    return found;
}

double Arguments::decimal(const QString& option, double least, double most) const
{
    bool isNumber = false;
    const double found = value(option).toDouble(&isNumber);
    if (!isNumber || !(found >= least && found <= most)) {
        throw UsageError(
            Text::tr("--%1 takes a number from %2 to %3, not “%4”.")
                .arg(option, QString::number(least), QString::number(most), value(option)));
    }
    return found;
}

AxisValues Arguments::place(const QString& option) const
{
    try {
        return has(option) ? parsePlace(value(option)) : AxisValues();
    } catch (const Error& error) {
        throw UsageError(error.message());
    }
}

QString Arguments::oneOf(const QString& option, const QStringList& choices) const
{
    if (!choices.contains(value(option)))
        throw UsageError(Text::tr("--%1 takes one of %2, not “%3”.")
                             .arg(option, choices.join(", "), value(option)));
    return value(option);
}

std::optional<std::vector<char32_t>> Arguments::characters(const OwnLists& own) const
{
    if (!has("text") && !has("chars") && !has("set"))
        return std::nullopt;
    std::vector<char32_t> all;
    const auto take = [&](const auto& more) { all.insert(all.end(), more.begin(), more.end()); };
    for (const QString& text : parser_.values("text"))
        take(parseCharacterList(text));
    for (const QString& path : parser_.values("chars")) {
        Notices notices;
        take(readCharacterList({path, value("encoding"), value("column")}, notices));
        notices.removeIf([&](const QString& notice) { return told_.contains(notice); });
        told_ << notices;
        tell(notices);
    }
    for (const QString& key : parser_.values("set")) {
        try {
            take(characterSet(key, own));
        } catch (const Error& error) {
            throw UsageError(error.message());
        }
    }
    if (all.empty())
        throw Error(Text::tr("The list of characters is empty."));
    return all;
}

std::vector<char32_t> Arguments::charactersIn(const Font& font) const
{
    const auto asked = characters(font.info().characterLists);
    if (!asked)
        return font.codePoints();
    Notices notices;
    auto present = presentCharacters(font, *asked, notices);
    tell(notices);
    return present;
}

std::vector<GlyphId> Arguments::glyphsIn(const Font& font) const
{
    return characters(font.info().characterLists) ? glyphsOfCharacters(font, charactersIn(font))
                                                  : font.glyphIds();
}

QList<QCommandLineOption> withCharacterOptions(QList<QCommandLineOption> options)
{
    options.append(
        {{"chars", Text::tr("Only the characters in this text file."), "FILE"},
         {"text", Text::tr("Only these characters."), "TEXT"},
         {"set", Text::tr("Only a set, such as gb2312, or one of the project's lists."), "NAME"},
         {"encoding", Text::tr("That of a text file, such as GB18030, Big5 or Shift_JIS."), "NAME"},
         {"column", Text::tr("The column of a table that has the characters, or “all”."),
          "NUMBER"}});
    return options;
}

AnalysisSettings Arguments::analysisSettings(const Font& font) const
{
    AnalysisSettings settings = styleOf(font).settings;
    if (has("style")) {
        const std::vector<StylePreset> presets = stylePresets();
        QStringList keys;
        std::ranges::transform(presets, std::back_inserter(keys), &StylePreset::key);
        settings.limits =
            Limits(presets[keys.indexOf(oneOf("style", keys))].thresholds, font.info().unitsPerEm);
    }
    return settings;
}

QCommandLineOption styleOption()
{
    return {"style", Text::tr("The thresholds of song, song-bold, gothic or gothic-bold."), "NAME"};
}

} // namespace zigen::cli
