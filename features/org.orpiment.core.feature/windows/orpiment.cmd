@echo off
rem Starts the workbench, or with arguments the command line. ORPIMENT_OPTS holds options for the JVM.
setlocal
set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not exist "%java%" goto nojava

set jvm="-XX:VMOptionsFile=%~dp0configuration\command-line.options"
if "%~1"=="" set "jvm="
if "%~1"=="open" set "jvm="

rem An upgrade in place leaves the earlier launcher beside the new one, which sorts last.
for %%f in ("%~dp0plugins\org.orpiment.launcher_*.jar") do set "launcher=%%~ff"

"%java%" -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED %jvm% %ORPIMENT_OPTS% -cp "%launcher%" org.orpiment.launcher.internal.Launcher %*
exit /b %errorlevel%

:nojava
echo orpiment: it needs Java 17 or later, and found none. Install it, or point JAVA_HOME at it. 1>&2
exit /b 1
