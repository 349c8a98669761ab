# What is handed out: the amalgamation, the tarball, and the packages built from the tarball.

AMALGAMATION := $(BUILD)/amalgamation/masonry
AMALGAMATE := awk -v version=$(VERSION) -f packaging/amalgamate.awk

DIST_NAME := libmasonry-$(VERSION)
TARBALL := $(BUILD)/$(DIST_NAME).tar.gz
DIST_FILES := $(wildcard .ci .clang-format .clang-tidy .gitignore CHANGELOG* CMakeLists.txt LICENSE \
	Makefile README.md masonry.pc.in bench doc include lib packaging tests)
SOURCE_DATE_EPOCH ?= $(shell test -e .git && git log -1 --format=%ct || date -r Makefile +%s)

# A package's build takes the distribution's flags, and none of this run's.
FRESH := env -u MAKEFLAGS -u MAKELEVEL -u BUILD -u CFLAGS -u CPPFLAGS -u LDFLAGS

.PHONY: amalgamation dist deb rpm

amalgamation: $(AMALGAMATION)/masonry.c $(AMALGAMATION)/masonry.h

$(AMALGAMATION)/masonry.h: $(HEADERS) packaging/amalgamate.awk
	@mkdir -p $(@D)
	$(AMALGAMATE) include/masonry/masonry.h >$@

$(AMALGAMATION)/masonry.c: $(wildcard lib/*/*.[ch] lib/*/*.def lib/*/*/*.def) packaging/amalgamate.awk
	@mkdir -p $(@D)
	$(AMALGAMATE) -v api=masonry.h $(LIB_SOURCES) >$@

dist:
	@mkdir -p $(BUILD)
	tar -cf $(TARBALL:.gz=) --format=ustar --sort=name --mtime=@$(SOURCE_DATE_EPOCH) --owner=0 \
		--group=0 --numeric-owner --mode=u+w,go-w,a+rX --exclude=__pycache__ --exclude='*~' \
		--transform='s|^|$(DIST_NAME)/|S' $(DIST_FILES)
	gzip -9nf $(TARBALL:.gz=)

deb: dist
	rm -rf $(BUILD)/deb
	mkdir $(BUILD)/deb
	cp $(TARBALL) $(BUILD)/deb/libmasonry_$(VERSION).orig.tar.gz
	tar -xzf $(TARBALL) -C $(BUILD)/deb
	cd $(BUILD)/deb/$(DIST_NAME) && cp -R packaging/debian . && \
		$(FRESH) dpkg-buildpackage --no-sign $(DEB_FLAGS)

rpm: dist
	rm -rf $(BUILD)/rpm
	$(FRESH) rpmbuild -ba --define '_topdir $(abspath $(BUILD))/rpm' \
		--define '_sourcedir $(abspath $(BUILD))' $(RPM_FLAGS) packaging/libmasonry.spec
