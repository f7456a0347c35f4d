# Writes OUT, which says where the sample's glyphs come from. Slim systems leave NOTICE out.
get_filename_component(name ${FONT} NAME)
file(WRITE ${OUT} "The glyphs of sample.zigen are a subset of ${name}, and stay under its licence.\n"
    "Its copyright and licence are in the project's Font Info, and in each font exported from it.\n")
if(EXISTS ${NOTICE})
    file(READ ${NOTICE} text)
    file(APPEND ${OUT} "\n${text}")
endif()
