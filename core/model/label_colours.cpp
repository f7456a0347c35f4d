#include "core/model/label_colours.h"

#include "core/base/error.h"

namespace zigen {

QList<LabelColour> labelColours()
{
    return {{Message::tr("Red"), "0.85,0.26,0.06,1"},
            {Message::tr("Orange"), "0.99,0.62,0.11,1"},
            {Message::tr("Brown"), "0.65,0.48,0.2,1"},
            {Message::tr("Yellow"), "0.97,1,0,1"},
            {Message::tr("Light Green"), "0.67,0.95,0.38,1"},
            {Message::tr("Dark Green"), "0.04,0.57,0.04,1"},
            {Message::tr("Light Blue"), "0,0.67,0.91,1"},
            {Message::tr("Dark Blue"), "0.18,0.16,0.78,1"},
            {Message::tr("Purple"), "0.5,0.09,0.79,1"},
            {Message::tr("Magenta"), "0.98,0.36,0.67,1"},
            {Message::tr("Light Grey"), "0.75,0.75,0.75,1"},
            {Message::tr("Charcoal"), "0.25,0.25,0.25,1"}};
}

} // namespace zigen
