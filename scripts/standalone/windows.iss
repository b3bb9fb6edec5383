; The Windows installer, for Inno Setup 6. It installs for one user, and needs no administrator.
; After building the app: iscc scripts\standalone\windows.iss
#define App SourcePath + "..\..\dist\fracepi"
#define Version GetStringFileInfo(App + "\fracepi.exe", "ProductVersion")

[Setup]
AppId=FracEpi
AppName=FracEpi
AppVersion={#Version}
PrivilegesRequired=lowest
DefaultDirName={autopf}\FracEpi
DisableProgramGroupPage=yes
ArchitecturesAllowed=x64compatible
ChangesAssociations=yes
UninstallDisplayIcon={app}\fracepi.exe
OutputDir=..\..\dist
OutputBaseFilename=fracepi-{#Version}-setup
SolidCompression=yes

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
Name: "pt_BR"; MessagesFile: "compiler:Languages\BrazilianPortuguese.isl"

[InstallDelete]
; An older version's libraries must not be mixed with these.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "{#App}\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\FracEpi"; Filename: "{app}\fracepi.exe"

[Registry]
Root: HKCU; Subkey: "Software\Classes\.fracepi"; ValueType: string; ValueData: "FracEpi.Project"; Flags: uninsdeletevalue
Root: HKCU; Subkey: "Software\Classes\FracEpi.Project"; ValueType: string; ValueData: "FracEpi"; Flags: uninsdeletekey
Root: HKCU; Subkey: "Software\Classes\FracEpi.Project\DefaultIcon"; ValueType: string; ValueData: "{app}\fracepi.exe,0"
Root: HKCU; Subkey: "Software\Classes\FracEpi.Project\shell\open\command"; ValueType: string; ValueData: """{app}\fracepi.exe"" ""%1"""

[Run]
Filename: "{app}\fracepi.exe"; Description: "{cm:LaunchProgram,FracEpi}"; Flags: nowait postinstall skipifsilent
