Name:           libmasonry
Version:        1.0.0
Release:        1%{?dist}
Summary:        Verification of masonry walls to SIA 266 and DIN
License:        MIT
Source0:        %{name}-%{version}.tar.gz
BuildRequires:  gcc
BuildRequires:  make

%description
A C library that verifies masonry walls to SIA 266, DIN EN 1996-1-1,
DIN EN 1996-3 and DIN 1053-100, and writes the calculation report.

%package devel
Summary:        Headers and build files for libmasonry
Requires:       %{name}%{?_isa} = %{version}-%{release}

%description devel
The headers of libmasonry, with its pkg-config and CMake files and its manual.

%package static
Summary:        Static library of libmasonry
Requires:       %{name}-devel%{?_isa} = %{version}-%{release}

%description static
The archive for linking libmasonry statically.

%prep
%setup -q

%build
%set_build_flags
%make_build

%install
%make_install prefix=%{_prefix} libdir=%{_libdir} includedir=%{_includedir}

%check
%set_build_flags
%make_build check-reference

%files
%license LICENSE
%doc README.md CHANGELOG*
%{_libdir}/libmasonry.so.1{,.*}

%files devel
%doc doc/*.md doc/examples doc/images
%{_includedir}/masonry/
%{_libdir}/libmasonry.so
%{_libdir}/pkgconfig/masonry.pc
%{_libdir}/cmake/masonry/

%files static
%{_libdir}/libmasonry.a

%changelog
* Sun Dec 20 2026 libmasonry maintainers <maintainers@libmasonry.example> - 1.0.0-1
- First release.
