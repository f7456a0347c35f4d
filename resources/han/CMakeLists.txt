# The character data is derived from the Mojidata package, so that none is kept in the repository.
set(ZIGEN_MOJIDATA "" CACHE FILEPATH "A copy of the Mojidata 1.8.1 package, to build without npm")
set(database ${CMAKE_BINARY_DIR}/share/zigen/han.db)
add_custom_command(OUTPUT ${database}
    COMMAND ${CMAKE_COMMAND} -DPACKAGE=${ZIGEN_MOJIDATA} -DOUT=${database}
            -DWORK=${CMAKE_CURRENT_BINARY_DIR}/work -P ${CMAKE_CURRENT_SOURCE_DIR}/derive.cmake
    DEPENDS derive.cmake derive.sql
    COMMENT "Deriving the character data"
    VERBATIM)
add_custom_target(han-data ALL DEPENDS ${database})
