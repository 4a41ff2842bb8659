if(NOT TARGET workbooks)
    message(STATUS "Skipping the workbooks' tests: they need libxlsxwriter and the Calc add-in")
    return()
endif()

foreach(script IN ITEMS bundled_copies study_inputs)
    add_test(NAME sheets_${script}
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script}.sh $<TARGET_FILE:write_workbook>)
    set_tests_properties(sheets_${script} PROPERTIES LABELS headless TIMEOUT 1200)
endforeach()

add_test(NAME sheets_printed_pages COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/printed_pages.sh)
set_tests_properties(sheets_printed_pages PROPERTIES LABELS headless TIMEOUT 1200)
