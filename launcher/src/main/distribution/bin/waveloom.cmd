@echo off
rem Starts Waveloom. JAVA_HOME chooses the Java; JAVA_OPTS passes options to it, such as -Xmx512m.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if exist "%java%" goto found
where /q java && if not defined JAVA_HOME goto found
echo Waveloom needs Java 17 or later, but none was found. Install it, or set JAVA_HOME. 1>&2
exit /b 2

:found
"%java%" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\waveloom-launcher.jar" %*
exit /b %errorlevel%
