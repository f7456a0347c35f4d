#include "app/cli/guide_options.h"

namespace zigen::cli {

QList<QCommandLineOption> withGuideOptions(const QList<QCommandLineOption>& options)
{
    return withCharacterOptions(
        options +
        QList<QCommandLineOption>{
            {"guide",
             Text::tr("Take the structure from this font, and not from the nearest installed one."),
             "FONT"},
            {"guide-face", Text::tr("Which face of a collection the guide is."), "N", "0"},
            {"no-guide", Text::tr("Go by the descriptions alone.")},
            {"region", Text::tr("Write the characters as in cn, tw, hk, jp or kr."), "REGION"}});
}

ComposeSetup setupOf(const Arguments& arguments)
{
    using enum GuideChoice::Kind;
    if (arguments.has("guide") && arguments.has("no-guide"))
        throw UsageError(Text::tr("Give --guide or --no-guide, and not both."));
    if (arguments.has("guide-face") && !arguments.has("guide"))
        throw UsageError(Text::tr("--guide-face needs --guide."));
    ComposeSetup setup{{arguments.has("no-guide") ? None : Nearest}};
    if (arguments.has("guide"))
        setup.guide = {
            Named, GuideFont(arguments.value("guide"), arguments.number("guide-face", 0, 0xFFFF))
                       .source()};
    if (arguments.has("region"))
        setup.region =
            static_cast<Region>(1 + regionKeys().indexOf(arguments.oneOf("region", regionKeys())));
    return setup;
}

QJsonObject withGuide(QJsonObject result, const PartIndex& index)
{
    for (const auto& [key, guidance] :
         {std::pair("guide", index.guidance()), {"secondGuide", index.secondGuidance()}}) {
        if (!guidance)
            continue;
        const GuideSource& source = guidance->atlas()->font().source();
        result[key] =
            QJsonObject{{"name", source.name}, {"path", source.path}, {"face", source.face}};
    }
    return result;
}

} // namespace zigen::cli
