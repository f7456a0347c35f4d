#include "ui/panels/findings.h"

#include "ui/base/text.h"
#include "ui/painting/viewport.h"

namespace zigen::ui {
namespace {

Contour contourThrough(std::span<const Point> points)
{
    Contour contour{{}, points.size() > 2};
    for (const Point point : points)
        contour.points.push_back({point});
    return contour;
}

QString wholeUnits(double value)
{
    return formatUnits(std::round(value));
}

FindingLayer strokeLayer(const Analysis& analysis, Axis axis)
{
    FindingLayer layer = axis == Axis::Y
                             ? FindingLayer{"horizontal", Text::tr("Horizontal strokes"), 0xe06a24}
                             : FindingLayer{"vertical", Text::tr("Vertical strokes"), 0x3a7fe0};
    for (const Stroke& stroke : analysis.strokes) {
        if (stroke.axis == axis)
            layer.findings.push_back(
                {Text::tr("Width %1, at %2")
                     .arg(formatUnits(stroke.width()), wholeUnits(stroke.body.middle())),
                 {rectangleContour(stroke.box())},
                 wholeUnits(stroke.width())});
    }
    return layer;
}

void addElementLayers(std::vector<FindingLayer>& layers, const Analysis& analysis)
{
    const size_t first = layers.size();
    // In the order of ElementKind.
    layers.insert(layers.end(), {{"stems", Text::tr("Stems"), 0x2fa35a},
                                 {"bars", Text::tr("Bars"), 0x16a3c9},
                                 {"slants", Text::tr("Slants"), 0xc9a412},
                                 {"bows", Text::tr("Bows"), 0xe0457b},
                                 {"arcs", Text::tr("Arcs"), 0x9a62e0},
                                 {"curveStems", Text::tr("Curve stems"), 0x7fa81e},
                                 {"curveBars", Text::tr("Curve bars"), 0xb0733c},
                                 {"stemLadders", Text::tr("Stem ladders"), 0x5b6ee8},
                                 {"barLadders", Text::tr("Bar ladders"), 0xc94fc9}});
    for (const Element& element : analysis.elements) {
        Finding finding{
            Text::tr("Width %1").arg(formatUnits(element.width)), {}, wholeUnits(element.width)};
        for (const int rung : element.rungs)
            finding.shape.push_back(contourThrough(analysis.elements[rung].corners));
        if (element.rungs.empty())
            finding.shape = {contourThrough(element.corners)};
        else
            finding.text = Text::tr("%1 rungs, width %2")
                               .arg(element.rungs.size())
                               .arg(formatUnits(element.width));
        layers[first + static_cast<size_t>(element.kind)].findings.push_back(std::move(finding));
    }
}

FindingLayer basicStrokeLayer(const Analysis& analysis)
{
    const std::array kinds{Text::tr("Horizontal"), Text::tr("Vertical"),
                           Text::tr("Semi-horizontal"), Text::tr("Semi-vertical"),
                           Text::tr("Other")};
    FindingLayer layer{"basicStrokes", Text::tr("Basic strokes"), 0x18a596};
    for (const BasicStroke& stroke : analysis.decomposition.strokes)
        layer.findings.push_back({kinds.at(static_cast<size_t>(stroke.kind)), stroke.outline});
    return layer;
}

void addStageLayers(std::vector<FindingLayer>& layers, const Analysis& analysis)
{
    const std::vector<Link>& links = analysis.outline.links;
    const auto line = [&](int from, int to) {
        return Finding{
            Text::tr("Length %1").arg(formatUnits(distance(links[from].from, links[to].from))),
            {contourThrough(std::array{links[from].from, links[to].from})}};
    };
    FindingLayer white{"whiteStems", Text::tr("White stems"), 0x8ab4c4};
    for (const SlopedStem& stem : analysis.stems.stems) {
        if (!stem.black)
            white.findings.push_back({Text::tr("Width %1").arg(formatUnits(stem.width)),
                                      {contourThrough(stem.corners)},
                                      wholeUnits(stem.width)});
    }
    FindingLayer hidden{"hidden", Text::tr("Hidden segments"), 0xd94f9e};
    for (const HiddenSegment& segment : analysis.stems.hidden)
        hidden.findings.push_back(line(segment.from, segment.to));
    FindingLayer cuts{"cuts", Text::tr("Cuts"), 0xe23d3d};
    for (const auto& [from, to] : analysis.decomposition.cuts)
        cuts.findings.push_back(line(from, to));
    FindingLayer points{"points", Text::tr("Point classes"), 0x7a6fd0};
    for (size_t i = 0; i < links.size(); ++i) {
        const QStringList symbols = symbolsOf(analysis.classes[i]);
        points.findings.push_back(
            {symbols.join(' '), {contourThrough(std::array{links[i].from})}, symbols.last()});
    }
    layers.insert(layers.end(), {white, hidden, cuts, points});
}

} // namespace

std::vector<FindingLayer> layersOf(const Analysis& analysis, const AnalysisSettings& settings)
{
    FindingLayer serifs{"serifs", Text::tr("Serifs"), 0xd9303e};
    for (const Serif& serif : analysis.serifs)
        serifs.findings.push_back(
            {serifTitle(settings.serifs[serif.definition]), {serifShape(analysis.outline, serif)}});
    std::vector layers{strokeLayer(analysis, Axis::Y), strokeLayer(analysis, Axis::X), serifs,
                       basicStrokeLayer(analysis)};
    addElementLayers(layers, analysis);
    addStageLayers(layers, analysis);
    return layers;
}

} // namespace zigen::ui
