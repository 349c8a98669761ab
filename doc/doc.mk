# `make doc` writes the manual to $(BUILD)/doc/html. A warning fails it unless DOC_STRICT is NO.

DOXYGEN ?= doxygen
DOC_STRICT ?= FAIL_ON_WARNINGS

.PHONY: doc

doc:
	rm -rf $(BUILD)/doc/html
	mkdir -p $(BUILD)/doc/html/examples
	cp doc/examples/*.c $(BUILD)/doc/html/examples
	DOC_OUTPUT=$(BUILD)/doc DOC_STRICT=$(DOC_STRICT) VERSION=$(VERSION) $(DOXYGEN) doc/Doxyfile
